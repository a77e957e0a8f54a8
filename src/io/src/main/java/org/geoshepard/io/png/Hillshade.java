package org.geoshepard.io.png;

import java.awt.geom.AffineTransform;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.raster.Band;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.GeographicCRS;

/**
 * Shades colours as ground that is lit from the north-west. The vertical exaggeration adapts to the values, whatever their
 * unit, so the image is for display and not for measurement.
 */
final class Hillshade {

    /** The mean slope after vertical exaggeration. This and the lighting are matters of appearance only. */
    private static final double MEAN_SLOPE = 0.4;

    /** The brightness of slopes that face away from the light. */
    private static final double AMBIENT = 0.3;

    /** Makes up for the dimming of level ground. */
    private static final double GAIN = 1.15;

    private final int width;
    private final float[][] rows;
    private final double aspectRatio;
    private final double exaggeration;

    /** @param up 1 if a greater value is higher, and -1 if it is lower */
    Hillshade(Band band, int up, Job job) {
        job.claim((long) Float.BYTES * band.width() * band.height(), "the hillshade of a PNG");
        this.width = band.width();
        this.rows = IntStream.range(0, band.height()).mapToObj(band::row).toArray(float[][]::new);
        this.aspectRatio = aspectRatioOf(band);
        DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < width; column++) {
                if (hasValue(row, column)) {
                    slopes.accept(Math.hypot(rise(row, column, 0, 1) / aspectRatio, rise(row, column, -1, 0)));
                }
            }
        }
        this.exaggeration = slopes.getAverage() > 0 ? up * MEAN_SLOPE / slopes.getAverage() : 0;
    }

    /** A cell's width on the ground over its height. */
    static double aspectRatioOf(Band band) {
        AffineTransform geotransform = band.geotransform();
        double midLatitude = geotransform.getTranslateY() + geotransform.getScaleY() * band.height() / 2;
        double cosLatitude =
                VerticalCrs.without(band.crs()) instanceof GeographicCRS ? Math.cos(Math.toRadians(midLatitude)) : 1;
        return cosLatitude * geotransform.getScaleX() / -geotransform.getScaleY();
    }

    /** The colour of a cell that has a value. */
    int shade(int colour, int row, int column) {
        return lit(
                colour, exaggeration * rise(row, column, 0, 1) / aspectRatio, exaggeration * rise(row, column, -1, 0));
    }

    static int onLevelGround(int colour) {
        return lit(colour, 0, 0);
    }

    private boolean hasValue(int row, int column) {
        return row >= 0 && row < rows.length && column >= 0 && column < width && rows[row][column] != Grid.NO_DATA;
    }

    /** The rise per step in a direction, one-sided at edges and beside NoData cells. */
    private double rise(int row, int column, int down, int right) {
        int ahead = hasValue(row + down, column + right) ? 1 : 0;
        int behind = hasValue(row - down, column - right) ? 1 : 0;
        double difference = (double) rows[row + ahead * down][column + ahead * right]
                - rows[row - behind * down][column - behind * right];
        return difference / Math.max(1, ahead + behind);
    }

    /** A colour on a slope that is lit from azimuth 315 and altitude 45 degrees. */
    private static int lit(int colour, double east, double north) {
        double cosIncidence = (0.5 * east - 0.5 * north + Math.sqrt(0.5)) / Math.sqrt(1 + east * east + north * north);
        double brightness = GAIN * (AMBIENT + (1 - AMBIENT) * Math.max(0, cosIncidence));
        int shaded = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            shaded |= Math.min(255, (int) (brightness * ((colour >> shift) & 0xFF))) << shift;
        }
        return shaded;
    }
}
