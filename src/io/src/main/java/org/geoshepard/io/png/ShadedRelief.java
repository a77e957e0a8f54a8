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
 * Draws a raster: tinted by value, lit from the north-west, and clear where there is no value. The relief is
 * scaled to read well whatever the values' unit, so the picture is for looking at and not for measuring.
 */
public final class ShadedRelief {

    /** From the lowest value to the highest. */
    private static final int[] TINTS = {0x4F8F6B, 0x8DB77B, 0xDDD9A0, 0xD2AE7E, 0xB08E78, 0xF4F0EC};

    /** The mean slope to which the relief is scaled. */
    private static final double MEAN_SLOPE = 0.4;

    /** The brightness of ground that the light does not reach. */
    private static final double AMBIENT = 0.3;

    private final int width;
    private final float[][] rows;
    /** A cell's width on the ground over its height. */
    private final double aspect;

    public ShadedRelief(Band band) {
        this.width = band.width();
        this.rows = IntStream.range(0, band.height()).mapToObj(band::row).toArray(float[][]::new);
        AffineTransform placing = band.placing();
        double middle = placing.getTranslateY() + placing.getScaleY() * rows.length / 2;
        double narrowing = band.crs() instanceof GeographicCRS ? Math.cos(Math.toRadians(middle)) : 1;
        this.aspect = narrowing * placing.getScaleX() / -placing.getScaleY();
    }

    public double aspect() {
        return aspect;
    }

    public BufferedImage draw(Job job) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        DoubleSummaryStatistics slopes = new DoubleSummaryStatistics();
        for (int row = 0; row < rows.length; row++) {
            for (int column = 0; column < width; column++) {
                if (has(row, column)) {
                    values.accept(rows[row][column]);
                    slopes.accept(Math.hypot(rise(row, column, 0, 1) / aspect, rise(row, column, -1, 0)));
                }
            }
        }
        double scale = slopes.getAverage() > 0 ? MEAN_SLOPE / slopes.getAverage() : 0;
        double range = values.getMax() - values.getMin();
        BufferedImage picture = new BufferedImage(width, rows.length, BufferedImage.TYPE_INT_ARGB);
        job.forEach(rows.length, row -> {
            int[] pixels = new int[width];
            for (int column = 0; column < width; column++) {
                if (has(row, column)) {
                    double share = range > 0 ? (rows[row][column] - values.getMin()) / range : 0.5;
                    pixels[column] = colour(
                            share, light(scale * rise(row, column, 0, 1) / aspect, scale * rise(row, column, -1, 0)));
                }
            }
            picture.getRaster().setDataElements(0, row, width, 1, pixels);
        });
        return picture;
    }

    private boolean has(int row, int column) {
        return row >= 0 && row < rows.length && column >= 0 && column < width && rows[row][column] != Grid.NO_DATA;
    }

    /** The rise per step in a direction, one-sided at edges and beside empty cells. */
    private double rise(int row, int column, int down, int right) {
        int ahead = has(row + down, column + right) ? 1 : 0;
        int behind = has(row - down, column - right) ? 1 : 0;
        double difference = (double) rows[row + ahead * down][column + ahead * right]
                - rows[row - behind * down][column - behind * right];
        return difference / Math.max(1, ahead + behind);
    }

    /** The brightness, 0 to 1, of a slope under a sun 45 degrees up in the north-west. */
    private static double light(double east, double north) {
        double facing = (0.5 * east - 0.5 * north + Math.sqrt(0.5)) / Math.sqrt(1 + east * east + north * north);
        return AMBIENT + (1 - AMBIENT) * Math.max(0, facing);
    }

    private static int colour(double share, double light) {
        double place = share * (TINTS.length - 1);
        int below = Math.min((int) place, TINTS.length - 2);
        int colour = 0xFF000000;
        for (int shift = 0; shift <= 16; shift += 8) {
            int from = (TINTS[below] >> shift) & 0xFF;
            int to = (TINTS[below + 1] >> shift) & 0xFF;
            colour |= Math.min(255, (int) (1.15 * light * (from + (place - below) * (to - from)))) << shift;
        }
        return colour;
    }
}
