package org.geoshepard.io.crs;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.referencing.CRS;

/** Reads the names of coordinate reference systems. Files and the command line always put east before north. */
public final class CrsText {

    private static final Pattern EPSG = Pattern.compile("(?i)(?:.*EPSG.*[:/#])?(\\d{1,9})");

    private CrsText() {}

    /** The system that a code, a URN or well-known text stands for. {@code input} names its origin in a message. */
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

    public static CoordinateReferenceSystem longitudeLatitude() {
        return Wgs84.geographic();
    }

    /** Whether the system is tied to no place on a planet. Formats write none for it. */
    public static boolean isLocal(CoordinateReferenceSystem crs) {
        return crs instanceof EngineeringCRS;
    }

    /** The EPSG code that a system carries. */
    public static OptionalInt codeOf(CoordinateReferenceSystem crs) {
        return crs.getIdentifiers().stream()
                .map(Object::toString)
                .filter(name -> name.matches("EPSG:\\d{1,9}"))
                .mapToInt(name -> Integer.parseInt(name.substring("EPSG:".length())))
                .findFirst();
    }

    static CoordinateReferenceSystem ofEpsg(int code) throws FactoryException {
        Optional<CoordinateReferenceSystem> byRule = Wgs84.ofEpsg(code);
        return byRule.isPresent() ? byRule.get() : CRS.decode("EPSG:" + code, true);
    }
}
