package org.geoshepard.io.png;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.raster.Band;

/** The range of the values of a band, and their approximate quantiles. All are 0 if it has no values. */
final class Distribution {

    /** At most this many values determine the quantiles. */
    private static final int SAMPLE_SIZE = 1 << 16;

    private final DoubleSummaryStatistics all = new DoubleSummaryStatistics();
    private final double[] sorted;

    Distribution(Band band) {
        for (int row = 0; row < band.height(); row++) {
            for (float cell : band.row(row)) {
                if (cell != Grid.NO_DATA) {
                    all.accept(cell);
                }
            }
        }
        long step = 1 + all.getCount() / SAMPLE_SIZE;
        DoubleStream.Builder sample = DoubleStream.builder();
        long toSkip = 0;
        for (int row = 0; row < band.height(); row++) {
            for (float cell : band.row(row)) {
                if (cell != Grid.NO_DATA && toSkip-- == 0) {
                    sample.add(cell);
                    toSkip = step - 1;
                }
            }
        }
        sorted = sample.build().sorted().toArray();
    }

    boolean isEmpty() {
        return sorted.length == 0;
    }

    double min() {
        return isEmpty() ? 0 : all.getMin();
    }

    double max() {
        return isEmpty() ? 0 : all.getMax();
    }

    double quantile(double fraction) {
        return quantileFrom(0, fraction);
    }

    /** The quantile of the positive values alone. */
    double positiveQuantile(double fraction) {
        return quantileFrom(
                (int) Arrays.stream(sorted).filter(value -> value <= 0).count(), fraction);
    }

    private double quantileFrom(int first, double fraction) {
        return first == sorted.length ? 0 : sorted[first + (int) Math.round(fraction * (sorted.length - 1 - first))];
    }
}
