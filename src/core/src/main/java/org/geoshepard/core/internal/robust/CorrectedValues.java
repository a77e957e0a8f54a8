package org.geoshepard.core.internal.robust;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.FitProblem;

/** The values of samples, with each blunder replaced by what its neighbours predict. One per thread. */
final class CorrectedValues implements IntToDoubleFunction {

    private final IndexedSamples samples;
    private final IntFunction<Optional<Spike>> blunderAt;
    private final BitSet tested = new BitSet();
    private final BitSet rejected = new BitSet();
    private final Map<Integer, Double> expected = new HashMap<>();

    private CorrectedValues(IndexedSamples samples, IntFunction<Optional<Spike>> blunderAt) {
        this.samples = samples;
        this.blunderAt = blunderAt;
    }

    static CorrectedValues of(IndexedSamples samples, List<Spike> blunders) {
        CorrectedValues values = new CorrectedValues(samples, sample -> Optional.empty());
        blunders.forEach(values::reject);
        return values;
    }

    /** Tests each sample when its value is first needed, and so reads no more of a paged survey than the fit does. */
    static CorrectedValues onDemand(FitProblem problem, Criterion criterion) {
        SpikeDetector detector = new SpikeDetector(problem);
        return new CorrectedValues(problem.samples(), sample -> BlunderSearch.at(sample, criterion, detector));
    }

    @Override
    public double applyAsDouble(int sample) {
        if (!tested.get(sample)) {
            tested.set(sample);
            blunderAt.apply(sample).ifPresent(this::reject);
        }
        return rejected.get(sample) ? Objects.requireNonNull(expected.get(sample)) : samples.value(sample);
    }

    private void reject(Spike blunder) {
        rejected.set(blunder.sample());
        expected.put(blunder.sample(), blunder.expected());
    }
}
