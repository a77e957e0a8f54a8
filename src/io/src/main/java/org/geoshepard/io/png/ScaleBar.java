package org.geoshepard.io.png;

import java.awt.geom.AffineTransform;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Optional;
import org.geoshepard.io.raster.Band;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.referencing.datum.DefaultEllipsoid;

/**
 * A round distance along the rows of a map, true on the ellipsoid at its centre.
 *
 * @param cells the length of the bar
 * @param caveat where and in which direction the bar is true, or empty if it is true throughout
 */
record ScaleBar(double cells, String label, String caveat) {

    /** A ratio of scales beyond which the bar says where it is true. */
    private static final double NOTICEABLE = 1.02;

    /** A ratio of scales beyond which a bar would mislead, as on a map of the world. */
    private static final double MISLEADING = 1.5;

    /** The scale is measured over this fraction of the map. */
    private static final double STEP = 0.01;

    /**
     * The longest bar that fits in a number of cells. One without a usable CRS is in the units of the coordinates.
     *
     * @param aspectRatio the width of a cell in the image over its height
     */
    static Optional<ScaleBar> of(Band band, double maxCells, double aspectRatio) {
        if (Crs.isEngineering(band.crs())) {
            double cellWidth = band.geotransform().getScaleX();
            BigDecimal units = RoundNumbers.atMost(maxCells * cellWidth);
            String unit = units.compareTo(BigDecimal.ONE) == 0 ? " map unit" : " map units";
            return Optional.of(new ScaleBar(units.doubleValue() / cellWidth, RoundNumbers.plain(units) + unit, ""));
        }
        double cellWidth = groundLength(band, 0.5, 0.5, STEP, 0) / (STEP * band.width());
        double cellHeight = groundLength(band, 0.5, 0.5, 0, STEP) / (STEP * band.height());
        double variation = 1;
        for (double across : new double[] {STEP, 0.5, 1 - STEP}) {
            for (double down : new double[] {STEP, 0.5, 1 - STEP}) {
                double there = groundLength(band, across, down, STEP, 0) / (STEP * band.width());
                variation = Math.max(variation, ratioOf(there, cellWidth));
            }
        }
        // NaN where the map reaches beyond the Earth.
        if (!(variation <= MISLEADING)) {
            return Optional.empty();
        }
        BigDecimal metres = RoundNumbers.atMost(maxCells * cellWidth);
        String label = metres.doubleValue() < 1000
                ? RoundNumbers.plain(metres) + " m"
                : RoundNumbers.plain(metres.movePointLeft(3)) + " km";
        String caveat = (ratioOf(cellWidth / aspectRatio, cellHeight) > NOTICEABLE ? "east-west " : "")
                + (variation > NOTICEABLE ? "at centre" : "");
        return Optional.of(new ScaleBar(metres.doubleValue() / cellWidth, label, caveat.strip()));
    }

    private static double ratioOf(double one, double other) {
        return Math.max(one / other, other / one);
    }

    /** The metres in a step that is centred on a place. Both are given as fractions of the map. */
    private static double groundLength(Band band, double across, double down, double stepAcross, double stepDown) {
        AffineTransform geotransform = band.geotransform();
        double[] x = {across - stepAcross / 2, across + stepAcross / 2};
        double[] y = {down - stepDown / 2, down + stepDown / 2};
        Arrays.setAll(x, i -> geotransform.getTranslateX() + x[i] * band.width() * geotransform.getScaleX());
        Arrays.setAll(y, i -> geotransform.getTranslateY() + y[i] * band.height() * geotransform.getScaleY());

        CoordinateReferenceSystem crs = Crs.eastFirst(band.crs());
        GeographicCRS globe =
                (GeographicCRS) (crs instanceof ProjectedCRS projected ? Crs.eastFirst(projected.getBaseCRS()) : crs);
        Reprojection.between(crs, globe).locate(x, y);
        double degrees = Crs.unitOf(globe);
        if (Double.isNaN(x[0] + x[1]) || Math.max(Math.abs(y[0]), Math.abs(y[1])) * degrees > 90) {
            return Double.NaN;
        }
        Ellipsoid ellipsoid = globe.getDatum().getEllipsoid();
        return Crs.systemUnitsIn(ellipsoid.getAxisUnit())
                * DefaultEllipsoid.wrap(ellipsoid)
                        .orthodromicDistance(x[0] * degrees, y[0] * degrees, x[1] * degrees, y[1] * degrees);
    }
}
