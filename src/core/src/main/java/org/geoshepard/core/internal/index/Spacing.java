package org.geoshepard.core.internal.index;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.Job;

/**
 * The spacing of samples, measured at probes: an evenly spread subset of them. A <em>gap</em> is the typical distance
 * from a location to its nearest sample.
 */
public final class Spacing {

    /** The probes are also the trials of model selection, so their number trades its time against its noise. */
    private static final int PROBES = 1500;

    private static final int PROBES_IF_LARGE = 500;

    /** The median distance from a location to the nearest sample is about this fraction of a sample's clearance. */
    private static final double GAP_PER_CLEARANCE = 0.25;

    private final int[] probes;
    private final double[] gaps;
    private final double typicalGap;

    private Spacing(int[] probes, double[] gaps) {
        this.probes = probes;
        this.gaps = gaps;
        double median = Arrays.stream(gaps).sorted().toArray()[gaps.length / 2];
        // Rounding to two digits keeps round-off in the positions out of all that is derived from this length.
        this.typicalGap = median > 0
                ? BigDecimal.valueOf(median).round(new MathContext(2)).doubleValue()
                : 1;
    }

    public static Spacing of(IndexedSamples samples, Job job) {
        int[] probes = new int[samples.isLarge() ? PROBES_IF_LARGE : (int) Math.min(PROBES, samples.count())];
        Arrays.setAll(probes, i -> samples.sampleAt((long) ((i + 0.5) * samples.count() / probes.length)));
        double[] gaps = new double[probes.length];
        job.forEachWith(probes.length, () -> {
            SectorSearch search = new SectorSearch(samples, 0, 1);
            return i -> gaps[i] = GAP_PER_CLEARANCE * search.clearance(probes[i]);
        });
        return new Spacing(probes, gaps);
    }

    /** A typical gap that was measured before, without probes. That is enough to fit, but not to select a model. */
    public static Spacing known(double typicalGap) {
        return new Spacing(new int[0], new double[] {typicalGap});
    }

    /** The number of probes. */
    public int size() {
        return probes.length;
    }

    public int sample(int i) {
        return probes[i];
    }

    /** The gap around {@code sample(i)}. */
    public double gap(int i) {
        return gaps[i];
    }

    /** The median, over the probes, of a measure of the {@code count} samples nearest to each, itself included. */
    public double medianOf(IndexedSamples samples, int count, ToDoubleFunction<NearestNeighbours> measure, Job job) {
        double[] measures = new double[probes.length];
        job.forEachWith(probes.length, () -> {
            NearestNeighbours nearest = new NearestNeighbours(samples, count);
            return i -> {
                nearest.find(samples.points().get(probes[i]));
                measures[i] = measure.applyAsDouble(nearest);
            };
        });
        Arrays.sort(measures);
        return measures[measures.length / 2];
    }

    /**
     * The median gap, in ground units. It is about half the spacing of evenly scattered samples, and 1 for a lone one.
     */
    public double typicalGap() {
        return typicalGap;
    }
}
