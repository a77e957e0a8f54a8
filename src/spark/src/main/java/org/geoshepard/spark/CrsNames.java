package org.geoshepard.spark;

import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.WellKnownText;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;

/** A CRS as text, which is how it travels between machines and runs. No CRS is no text. */
final class CrsNames {

    private CrsNames() {}

    /** Its EPSG code, unless that would lose something. */
    static String of(CoordinateReferenceSystem crs) {
        if (CrsText.isLocal(crs)) {
            return "";
        }
        return CrsText.codeOf(crs).stream()
                .mapToObj(code -> "EPSG:" + code)
                .filter(code -> isCodeOf(code, crs))
                .findFirst()
                .orElseGet(() -> WellKnownText.of(crs));
    }

    private static boolean isCodeOf(String code, CoordinateReferenceSystem crs) {
        try {
            return CRS.equalsIgnoreMetadata(decode(code), crs);
        } catch (BadInputException e) {
            return false;
        }
    }

    static CoordinateReferenceSystem decode(String text) {
        GeoToolsStart.await();
        return text.isEmpty() ? DefaultEngineeringCRS.GENERIC_2D : CrsText.decode(DemRequest.SOURCE_CRS, text);
    }
}
