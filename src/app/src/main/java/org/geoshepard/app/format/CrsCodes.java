package org.geoshepard.app.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;

/** Reads the names of coordinate reference systems. Files and the command line always put east before north. */
public final class CrsCodes {

    private CrsCodes() {}

    /** The system that a code, a URN or well-known text stands for. {@code input} names its origin in a message. */
    public static CoordinateReferenceSystem decode(String input, String text) {
        String name = text.strip();
        try {
            if (name.contains("[")) {
                return CRS.parseWKT(name);
            }
            Matcher epsg = Pattern.compile("(?i)(?:.*EPSG.*[:/#]|EPSG:)?(\\d+)").matcher(name);
            return CRS.decode(
                    epsg.matches() ? "EPSG:" + epsg.group(1) : name.matches("(?i).*CRS:?84") ? "EPSG:4326" : name,
                    true);
        } catch (FactoryException | IllegalArgumentException e) {
            throw new BadInputException(
                    "%s: unknown CRS \"%.80s\". Give a code such as EPSG:32611, or well-known text.", input, text);
        }
    }

    static CoordinateReferenceSystem longitudeLatitude() {
        return decode("lon and lat", "EPSG:4326");
    }
}
