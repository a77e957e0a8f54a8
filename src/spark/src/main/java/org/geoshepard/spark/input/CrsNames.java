package org.geoshepard.spark.input;

import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.WellKnownText;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;

/** Converts a CRS to and from the text in which it is sent to executors and stored. An empty string means no CRS. */
public final class CrsNames {

    private CrsNames() {}

    /** Its EPSG code if that describes it exactly, or else its WKT. */
    public static String of(CoordinateReferenceSystem crs) {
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
        GeoToolsStartup.await();
        return text.isEmpty() ? DefaultEngineeringCRS.GENERIC_2D : CrsText.decode(SampleInputs.SOURCE_CRS.name(), text);
    }
}
