package org.geoshepard.io.crs;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.wkt.Formattable;

/** The well-known text of a CRS, as GDAL, ArcGIS and LiDAR software write it. */
public final class WellKnownText {

    /** These may name a grid shift file, which GeoTools would try to open. */
    private static final Pattern TRANSFORM = Pattern.compile("(?i)\\b(FITTED_CS|PARAM_MT)\\b");

    private static final Pattern HORIZONTAL = Pattern.compile("\\b(PROJCS|GEOGCS|LOCAL_CS|PROJCRS|GEOGCRS)\\s*\\[");
    /** What GDAL and ArcGIS add to the grammar. */
    private static final Pattern EXTENSION = Pattern.compile(",\\s*(EXTENSION|LINUNIT)\\[(\"[^\"]*+\"|[^]\"]++){0,9}]");

    private static final Pattern AXIS = Pattern.compile(",\\s*AXIS\\[\"[^\"]*\",[^]]+]");
    private static final Pattern OWN_CODE = Pattern.compile("(?:AUTHORITY|ID)\\[\"EPSG\",\\s*\"?(\\d{1,9})\"?]\\s*]$");

    /** ArcGIS's rotation of the Krovak axes to east and north. GeoTools has those axes already, and would rotate again. */
    private static final Pattern KROVAK_ROTATION = Pattern.compile(
            ",PARAMETER\\[\"X_Scale\",-1\\.0],PARAMETER\\[\"Y_Scale\",1\\.0],PARAMETER\\[\"XY_Plane_Rotation\",90\\.0]");

    private static final String POLAR = "Polar Stereographic (variant B)";

    private WellKnownText() {}

    /** Single-line WKT, with the projection and parameter names that GDAL knows. */
    public static String of(CoordinateReferenceSystem crs) {
        String text = ((Formattable) crs).toWKT(Formattable.SINGLE_LINE, false);
        text = text.replace("[\"Oblique_Mercator\"", "[\"Hotine_Oblique_Mercator_Azimuth_Center\"");
        if (text.contains(POLAR)) {
            text = text.replace(POLAR, "Polar_Stereographic").replace("Standard_Parallel_1", "latitude_of_origin");
        }
        // GDAL drops the code of a CRS with longitude first, and the entire CRS if its axes run along meridians.
        return crs instanceof GeographicCRS || text.contains(" along ")
                ? AXIS.matcher(text).replaceAll("")
                : text;
    }

    static CoordinateReferenceSystem parse(String input, String wkt) throws FactoryException {
        if (TRANSFORM.matcher(wkt).find()) {
            throw new FactoryException("A transform is not a CRS.");
        }
        String horizontal = horizontalPart(input, wkt);
        String text = KROVAK_ROTATION
                .matcher(EXTENSION.matcher(horizontal).replaceAll(""))
                .replaceFirst("");
        Matcher code = OWN_CODE.matcher(text);
        boolean hasCode = code.find();
        // GDAL adds a PROJ string where the text alone would mislead, as for Web Mercator.
        if (hasCode && horizontal.contains("EXTENSION[")) {
            return CrsText.ofEpsg(Integer.parseInt(code.group(1)));
        }
        CoordinateReferenceSystem crs;
        try {
            crs = CRS.parseWKT(text);
        } catch (FactoryException e) {
            // GeoTools supports neither WKT 2 nor every projection name.
            if (!hasCode) {
                throw e;
            }
            return CrsText.ofEpsg(Integer.parseInt(code.group(1)));
        }
        if (CRS.getAxisOrder(crs) == CRS.AxisOrder.NORTH_EAST) {
            crs = CRS.parseWKT(AXIS.matcher(text).replaceAll(""));
        }
        // An EPSG code would replace the datum shift that the text gives.
        return crs.getIdentifiers().isEmpty() && !text.contains("TOWGS84") ? EpsgSearch.identify(crs) : crs;
    }

    /** The first horizontal CRS in the text, without any vertical CRS after it or compound CRS around it. */
    private static String horizontalPart(String input, String text) {
        Matcher first = HORIZONTAL.matcher(text);
        int start = first.find() ? first.start() : 0;
        int maxDepth = Setting.MAX_NESTING.get();
        int depth = 0;
        boolean isQuoted = false;
        for (int i = start; i < text.length(); i++) {
            char next = text.charAt(i);
            isQuoted ^= next == '"';
            if (!isQuoted && (next == '[' || next == '(') && ++depth > maxDepth) {
                throw FileErrors.tooDeep(input);
            }
            if (!isQuoted && (next == ']' || next == ')') && --depth == 0) {
                return text.substring(start, i + 1);
            }
        }
        return text;
    }
}
