package org.geoshepard.core.internal.index;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.Job;

/** How far apart samples lie, measured at an even selection of them. */
public final class Spacing {

    private static final int MEASURED = 1500;
    private static final int MEASURED_IF_LARGE = 500;

    /** The median distance from a place to the nearest sample is about this share of a sample's clearance. */
    private static final double GAP_PER_CLEARANCE = 0.25;

    private final int[] samples;
    private final double[] gaps;
    private final double typicalGap;

    private Spacing(int[] samples, double[] gaps) {
        this.samples = samples;
        this.gaps = gaps;
        double median = Arrays.stream(gaps).sorted().toArray()[gaps.length / 2];
        // Two digits keep rounding error in the positions out of all that is derived from this length.
        this.typicalGap = median > 0
                ? BigDecimal.valueOf(median).round(new MathContext(2)).doubleValue()
                : 1;
    }

    public static Spacing of(IndexedSamples cloud, Job job) {
        int[] samples = new int[cloud.isLarge() ? MEASURED_IF_LARGE : (int) Math.min(MEASURED, cloud.count())];
        Arrays.setAll(samples, i -> cloud.sampleAt((long) ((i + 0.5) * cloud.count() / samples.length)));
        double[] gaps = new double[samples.length];
        job.forEachWith(samples.length, () -> {
            SectorSearch surroundings = new SectorSearch(cloud, 0, 1);
            return i -> gaps[i] = GAP_PER_CLEARANCE * surroundings.clearance(samples[i]);
        });
        return new Spacing(samples, gaps);
    }

    /** A typical gap that was measured before, without the selection. That is enough to fit, but not to choose. */
    public static Spacing known(double typicalGap) {
        return new Spacing(new int[0], new double[] {typicalGap});
    }

    /** The number of samples at which the gap was measured. */
    public int size() {
        return samples.length;
    }

    public int sample(int i) {
        return samples[i];
    }

    /** How far the places round {@code sample(i)} typically are from their nearest sample. */
    public double gap(int i) {
        return gaps[i];
    }

    /** The median, over the selection, of a measure of the {@code count} samples nearest to each, itself included. */
    public double medianOf(IndexedSamples cloud, int count, ToDoubleFunction<NearestNeighbours> measure, Job job) {
        double[] measures = new double[samples.length];
        job.forEachWith(samples.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(cloud, count);
            return i -> {
                nearest.find(cloud.points().get(samples[i]));
                measures[i] = measure.applyAsDouble(nearest);
            };
        });
        Arrays.sort(measures);
        return measures[measures.length / 2];
    }

    /** The median gap, in ground units. It is about half the spacing of evenly scattered samples, and 1 for a lone one. */
    public double typicalGap() {
        return typicalGap;
    }
}
