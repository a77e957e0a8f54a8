package org.geoshepard.core.internal.index;

import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Bounds;

/**
 * Some samples with other values at a few of them. They share the index, and keep the statistics of the original, as
 * those of a paged survey cannot be measured again.
 */
public final class CorrectedSamples extends IndexedSamples {

    private final IndexedSamples original;
    private final IntToDoubleFunction corrected;

    /** The function gives the value of any sample. If the samples are paged, it is called whenever one is needed. */
    public CorrectedSamples(IndexedSamples original, IntToDoubleFunction corrected) {
        super(
                original.metric(),
                original.root(),
                original.tree(),
                IntStream.range(0, original instanceof PagedIndex ? 0 : original.size())
                        .mapToDouble(corrected)
                        .toArray(),
                original.columns());
        this.original = original;
        this.corrected = corrected;
    }

    @Override
    public double value(int sample) {
        return original instanceof PagedIndex ? corrected.applyAsDouble(sample) : super.value(sample);
    }

    @Override
    public double measured(int sample) {
        return original.measured(sample) + (value(sample) - original.value(sample));
    }

    @Override
    public Columns columns() {
        return original.columns();
    }

    @Override
    public CorrectedSamples reweighted(UnaryOperator<Weighting> change) {
        return new CorrectedSamples(original.reweighted(change), corrected);
    }

    @Override
    public int sampleAt(long rank) {
        return original.sampleAt(rank);
    }

    @Override
    boolean precedes(int sample, int other) {
        return original.precedes(sample, other);
    }

    @Override
    public SampleStatistics statistics() {
        return original.statistics();
    }

    @Override
    public boolean isWantedIn(Bounds bounds) {
        return original.isWantedIn(bounds);
    }
}
