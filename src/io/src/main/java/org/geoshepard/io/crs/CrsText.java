package org.geoshepard.io.crs;

import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geoshepard.wps.internal.referencing.Crs;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.referencing.CRS;

/** Decodes CRS identifiers and definitions. In files and on the command line, easting or longitude always comes first. */
public final class CrsText {

    private static final Pattern EPSG = Pattern.compile("(?i)(?:.*EPSG.*[:/#])?(\\d{1,9})");

    private CrsText() {}

    /** The CRS for a code, a URN or well-known text. {@code input} names the source of the text in messages. */
    public static CoordinateReferenceSystem decode(String input, String text) {
        String name = text.strip();
        try {
            if (name.contains("[")) {
                return WellKnownText.parse(input, name);
            }
            if (name.matches("(?i).*CRS:?84")) {
                return longitudeLatitude();
            }
            Matcher epsg = EPSG.matcher(name);
            return epsg.matches() ? ofEpsg(Integer.parseInt(epsg.group(1))) : CRS.decode(name, true);
        } catch (FactoryException | IllegalArgumentException | ArithmeticException e) {
            throw new BadInputException(
                    "%s: unknown CRS \"%.80s\". Give a code such as EPSG:32611, or well-known text.", input, text);
        }
    }

    /** The CRS that a file declares. Text that cannot be decoded gives an {@link UnsupportedCrs}, for sourceCRS to override. */
    public static CoordinateReferenceSystem read(String input, String text) {
        try {
            return decode(input, text);
        } catch (BadInputException e) {
            return UnsupportedCrs.unreadable(text);
        }
    }

    public static CoordinateReferenceSystem longitudeLatitude() {
        return Wgs84.geographic();
    }

    /** Whether it is a local (engineering) CRS, for which the formats write no CRS. */
    public static boolean isLocal(CoordinateReferenceSystem crs) {
        return Crs.isLocal(crs);
    }

    /** The EPSG code among the identifiers of a CRS. */
    public static OptionalInt codeOf(CoordinateReferenceSystem crs) {
        return crs.getIdentifiers().stream()
                .map(Object::toString)
                .filter(name -> name.matches("EPSG:\\d{1,9}"))
                .mapToInt(name -> Integer.parseInt(name.substring("EPSG:".length())))
                .findFirst();
    }

    static CoordinateReferenceSystem ofEpsg(int code) throws FactoryException {
        Optional<CoordinateReferenceSystem> builtIn = Wgs84.ofEpsg(code);
        return builtIn.isPresent() ? builtIn.get() : CRS.decode("EPSG:" + code, true);
    }
}
