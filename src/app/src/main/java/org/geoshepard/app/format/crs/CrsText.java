package org.geoshepard.app.format.crs;

import java.util.Locale;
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
    private static final int WGS84_CODE = 4326;
    /** GDAL gives this to any longitudes and latitudes with a z. Our maps are flat. */
    private static final int WGS84_WITH_HEIGHTS = 4979;

    private static final String WGS84 = """
            GEOGCS["WGS 84", DATUM["World Geodetic System 1984",
              SPHEROID["WGS 84", 6378137, 298.257223563, AUTHORITY["EPSG","7030"]], AUTHORITY["EPSG","6326"]],
              PRIMEM["Greenwich", 0], UNIT["degree", 0.017453292519943295],
              AXIS["Geodetic longitude", EAST], AXIS["Geodetic latitude", NORTH], AUTHORITY["EPSG","4326"]]""";

    private CrsText() {}

    /** The system that a code, a URN or well-known text stands for. {@code input} names its origin in a message. */
    public static CoordinateReferenceSystem decode(String input, String text) {
        String name = text.strip();
        try {
            if (name.contains("[")) {
                return WellKnownText.parse(input, name);
            }
            if (name.matches("(?i).*CRS:?84")) {
                return ofEpsg(WGS84_CODE);
            }
            Matcher epsg = EPSG.matcher(name);
            return epsg.matches() ? ofEpsg(Integer.parseInt(epsg.group(1))) : CRS.decode(name, true);
        } catch (FactoryException | IllegalArgumentException | ArithmeticException e) {
            throw new BadInputException(
                    "%s: unknown CRS \"%.80s\". Give a code such as EPSG:32611, or well-known text.", input, text);
        }
    }

    public static CoordinateReferenceSystem longitudeLatitude() {
        return decode("lon and lat", "CRS84");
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

    /** WGS 84 and its UTM zones follow a rule, which saves the second that opening the EPSG database takes. */
    static CoordinateReferenceSystem ofEpsg(int code) throws FactoryException {
        if (code == WGS84_CODE || code == WGS84_WITH_HEIGHTS) {
            return CRS.parseWKT(WGS84);
        }
        int zone = code % 100;
        boolean isSouth = code - zone == 32700;
        if ((isSouth || code - zone == 32600) && zone >= 1 && zone <= 60) {
            return CRS.parseWKT(String.format(
                    Locale.ROOT,
                    """
            PROJCS["WGS 84 / UTM zone %d%s", %s, PROJECTION["Transverse_Mercator"],
              PARAMETER["central_meridian", %d], PARAMETER["latitude_of_origin", 0], PARAMETER["scale_factor", 0.9996],
              PARAMETER["false_easting", 500000], PARAMETER["false_northing", %d], UNIT["m", 1],
              AXIS["Easting", EAST], AXIS["Northing", NORTH], AUTHORITY["EPSG","%d"]]""",
                    zone,
                    isSouth ? "S" : "N",
                    WGS84,
                    6 * zone - 183,
                    isSouth ? 10_000_000 : 0,
                    code));
        }
        return CRS.decode("EPSG:" + code, true);
    }
}
