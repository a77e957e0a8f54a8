package org.geoshepard.io.png;

import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.raster.Band;
import org.geotools.api.referencing.crs.GeographicCRS;

/**
 * Renders a raster with hypsometric tints and a hillshade lit from the north-west. NoData is transparent. The vertical
 * exaggeration adapts to the values, whatever their unit, so the image is for display and not for measurement.
 */
final class ShadedRelief {

    /** From the lowest value to the highest. */
    private static final int[] TINTS = {0x4F8F6B, 0x8DB77B, 0xDDD9A0, 0xD2AE7E, 0xB08E78, 0xF4F0EC};

    /** The mean slope after vertical exaggeration. This and the lighting are matters of appearance only. */
    private static final double MEAN_SLOPE = 0.4;

    /** The brightness of slopes that face away from the light. */
    private static final double AMBIENT = 0.3;

    private final int width;
    private final float[][] rows;
    /** A cell's width on the ground over its height. */
    private final double aspectRatio;

    public ShadedRelief(Band band) {
        this.width = band.width();
        this.rows = IntStream.range(0, band.height()).mapToObj(band::row).toArray(float[][]::new);
        AffineTransform geotransform = band.geotransform();
        double midLatitude = geotransform.getTranslateY() + geotransform.getScaleY() * rows.length / 2;
        double cosLatitude = band.crs() instanceof GeographicCRS ? Math.cos(Math.toRadians(midLatitude)) : 1;
        this.aspectRatio = cosLatitude * geotransform.getScaleX() / -geotransform.getScaleY();
    }

    public double aspectRatio() {
        return aspectRatio;
    }

    public BufferedImage draw(Job job) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < width; column++) {
                if (hasValue(row, column)) {
                    values.accept(rows[row][column]);
                    slopes.accept(Math.hypot(rise(row, column, 0, 1) / aspectRatio, rise(row, column, -1, 0)));
                }
            }
        }
        double exaggeration = slopes.getAverage() > 0 ? MEAN_SLOPE / slopes.getAverage() : 0;
        double range = values.getMax() - values.getMin();
        BufferedImage image = new BufferedImage(width, rows.length, BufferedImage.TYPE_INT_ARGB);
        job.forEach(rows.length, row -> {
            int[] pixels = new int[width];
            for (int column = 0; column < width; column++) {
                if (hasValue(row, column)) {
                    double fraction = range > 0 ? (rows[row][column] - values.getMin()) / range : 0.5;
                    pixels[column] = colour(
                            fraction,
                            light(
                                    exaggeration * rise(row, column, 0, 1) / aspectRatio,
                                    exaggeration * rise(row, column, -1, 0)));
                }
            }
            image.getRaster().setDataElements(0, row, width, 1, pixels);
        });
        return image;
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

    /** The brightness, 0 to 1, of a slope lit from azimuth 315 and altitude 45 degrees. */
    private static double light(double east, double north) {
        double cosIncidence = (0.5 * east - 0.5 * north + Math.sqrt(0.5)) / Math.sqrt(1 + east * east + north * north);
        return AMBIENT + (1 - AMBIENT) * Math.max(0, cosIncidence);
    }

    private static int colour(double fraction, double light) {
        double position = fraction * (TINTS.length - 1);
        int below = Math.min((int) position, TINTS.length - 2);
        int colour = 0xFF000000;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (TINTS[below] >> shift) & 0xFF;
            int to = (TINTS[below + 1] >> shift) & 0xFF;
            colour |= Math.min(255, (int) (1.15 * light * (from + (position - below) * (to - from)))) << shift;
        }
        return colour;
    }
}
