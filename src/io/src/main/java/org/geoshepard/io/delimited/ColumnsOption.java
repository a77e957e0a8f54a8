package org.geoshepard.io.delimited;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.geoshepard.core.BadInputException;

/** The columns that the user gives for text without a header: a surveyor's letters such as PNEZD, or a list of names. */
final class ColumnsOption {

    /** Ends every error that the option may cure. */
    static final String ADVICE =
            "Name the columns in a header, or with --columns, as in PNEZD, PENZD, XYZ or id,lat,lon,z";

    private static final Map<Character, String> LETTERS =
            Map.of('P', "point", 'N', "northing", 'E', "easting", 'X', "x", 'Y', "y", 'Z', "z", 'D', "description");

    private ColumnsOption() {}

    static Header parse(String text) {
        List<String> names = text.contains(",") || text.strip().equalsIgnoreCase("wkt")
                ? Arrays.stream(text.split(",", -1)).map(String::strip).toList()
                : text.strip()
                        .toUpperCase(Locale.ROOT)
                        .chars()
                        .mapToObj(letter -> LETTERS.getOrDefault((char) letter, "?"))
                        .toList();
        return Header.of(names)
                .or(() -> Header.ofWkt(names))
                .filter(header -> !names.contains("?") && header.duplicateName().isEmpty())
                .map(Header::withElevation)
                .orElseThrow(() -> new BadInputException(
                        "--columns must name both coordinates, and each column once, not \"%s\". Give letters of P, N, E, X, Y, Z and D, as in PNEZD, or names, as in id,lat,lon,z.",
                        text));
    }
}
