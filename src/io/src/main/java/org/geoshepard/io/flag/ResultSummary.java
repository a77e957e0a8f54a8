package org.geoshepard.io.flag;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.report.CellStatistics;
import org.geoshepard.wps.internal.report.GridSummary;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/** What follows the name of a file in "Wrote ...": enough to see at a glance that a result is not what was meant. */
public final class ResultSummary {

    private static final MathContext DIGITS = new MathContext(6);

    private ResultSummary() {}

    public static String of(Object result) {
        if (result instanceof GridCoverage2D raster) {
            return of(GridSummary.of(raster));
        }
        SimpleFeatureCollection layer = (SimpleFeatureCollection) result;
        return "(" + layer.size() + " features): " + nameOf(layer.getSchema().getCoordinateReferenceSystem());
    }

    public static String of(GridSummary grid) {
        CellStatistics values = grid.statistics();
        String width = figure(grid.cellWidth());
        String height = figure(grid.cellHeight());
        return String.format(
                Locale.ROOT,
                "(%d x %d cells%s): cell size %s%s, %s, %s",
                grid.columns(),
                grid.rows(),
                grid.bands() > 1 ? ", " + grid.bands() + " bands" : "",
                width.equals(height) ? width : width + " x " + height,
                unitOf(VerticalCrs.without(grid.crs())),
                nameOf(grid.crs()),
                values.cellsWithValue() == 0
                        ? "no values"
                        : "values from " + figure(values.min()) + " to " + figure(values.max()));
    }

    private static String unitOf(CoordinateReferenceSystem crs) {
        if (Crs.isEngineering(crs)) {
            return "";
        }
        double unit = Crs.unitOf(crs);
        if (crs instanceof GeographicCRS) {
            return unit == 1
                    ? " degrees"
                    : " " + crs.getCoordinateSystem().getAxis(0).getUnit();
        }
        return unit == 1 ? " m" : " (" + LengthUnit.nameOf(unit) + ")";
    }

    private static String nameOf(@Nullable CoordinateReferenceSystem crs) {
        return crs == null || Crs.isLocal(crs) ? "no CRS" : Crs.nameOf(crs);
    }

    private static String figure(double value) {
        if (!Double.isFinite(value)) {
            return String.valueOf(value);
        }
        BigDecimal rounded = new BigDecimal(value, DIGITS).stripTrailingZeros();
        return Math.abs(rounded.scale()) > 12 ? rounded.toString() : rounded.toPlainString();
    }
}
