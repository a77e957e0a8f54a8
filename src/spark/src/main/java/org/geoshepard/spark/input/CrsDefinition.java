package org.geoshepard.spark.input;

import java.io.Serializable;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.WellKnownText;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.DeclaredCrs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.jspecify.annotations.Nullable;

/**
 * The CRS of some samples, in the form in which it is sent between machines and stored.
 *
 * @param declared the code or WKT that a file declares, or empty for none
 * @param heightUnit its vertical unit in metres, or 0 for none. The text omits a unit that would be assumed anyway.
 * @param sourceCrs the text of that input, or empty
 */
public record CrsDefinition(String declared, double heightUnit, String sourceCrs) implements Serializable {

    static CrsDefinition of(@Nullable CoordinateReferenceSystem declared, ReadOptions options) {
        return new CrsDefinition(
                declared == null ? "" : textOf(declared),
                VerticalCrs.unitOf(declared).orElse(0),
                options.sourceCrs().orElse(""));
    }

    /** EPSG codes if they describe the CRS exactly, or else its WKT, or empty for none. */
    public static String textOf(CoordinateReferenceSystem crs) {
        if (CrsText.isLocal(crs)) {
            return "";
        }
        String codes = Crs.nameOf(crs);
        boolean isExact = codes.matches("EPSG:\\d+(\\+\\d+)?") && CRS.equalsIgnoreMetadata(read(codes), crs);
        return isExact ? codes : WellKnownText.of(crs);
    }

    private static CoordinateReferenceSystem read(String text) {
        return text.isEmpty() ? DefaultEngineeringCRS.GENERIC_2D : CrsText.read(SampleInputs.DATA.name(), text);
    }

    /** With {@code sourceCRS} applied, and any vertical part. */
    CoordinateReferenceSystem decode() {
        GeoToolsStartup.await();
        CoordinateReferenceSystem crs = read(declared);
        if (heightUnit > 0 && VerticalCrs.of(crs).isEmpty()) {
            crs = VerticalCrs.combine(crs, VerticalCrs.inUnit(heightUnit));
        }
        return sourceCrs.isEmpty()
                ? crs
                : DeclaredCrs.override(crs, CrsText.decode(SampleInputs.SOURCE_CRS.name(), sourceCrs));
    }
}
