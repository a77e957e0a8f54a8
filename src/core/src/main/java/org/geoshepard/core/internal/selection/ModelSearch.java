package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Adaptation;
import org.geoshepard.core.internal.fit.RadialModel;

/**
 * Selects the generalised multiquadric and the nugget with the smallest penalised cross-validation error. This takes
 * the place of fitting a variogram in kriging. It is a pattern search over a grid of {@link Candidate}s: it scores a
 * few starts, and then moves from the best to a better neighbour until there is none.
 */
public final class ModelSearch {

    private final BufferedCrossValidation validation;
    private final double gap;
    private final OptionalDouble smoothing;
    private final boolean onContours;
    private final Map<Candidate, Double> scores = new LinkedHashMap<>();

    /** A smoothing that is given is kept fixed. */
    public ModelSearch(BufferedCrossValidation validation, double gap, OptionalDouble smoothing, boolean onContours) {
        this.validation = validation;
        this.gap = gap;
        this.smoothing = smoothing;
        this.onContours = onContours;
    }

    public RadialModel run(Job job) {
        return run(Adaptation.NONE, job);
    }

    /** The best of the models that adapt to each patch in some way. */
    RadialModel run(Adaptation adaptation, Job job) {
        Candidate best = Candidate.MODERATE;
        if (validation.isEmpty()) {
            return best.toModel(gap, OptionalDouble.of(smoothing.orElse(0))).with(adaptation);
        }
        double remaining = 1;
        for (List<Candidate> batch = untried(Candidate.STARTS); !batch.isEmpty(); batch = untried(best.neighbours())) {
            double[] errors = errors(batch, adaptation, job.part(1 - remaining, 1 - remaining / 2));
            for (int i = 0; i < errors.length; i++) {
                scores.put(batch.get(i), errors[i] * batch.get(i).penalty(onContours, validation.size()));
            }
            best = Collections.min(scores.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            remaining /= 2;
        }
        return best.toModel(gap, smoothing).with(adaptation);
    }

    /** The smallest error among the starts, which is a quick measure of how predictable the samples are. */
    double errorOfStarts(Job job) {
        return Arrays.stream(errors(Candidate.STARTS, Adaptation.NONE, job))
                .min()
                .orElseThrow();
    }

    private double[] errors(List<Candidate> candidates, Adaptation adaptation, Job job) {
        return validation.errors(
                candidates.stream()
                        .map(each -> each.toModel(gap, smoothing).with(adaptation))
                        .toList(),
                job);
    }

    private List<Candidate> untried(List<Candidate> candidates) {
        return candidates.stream()
                .map(each -> smoothing.isPresent() ? each.withNeutralNugget() : each)
                .filter(each -> !scores.containsKey(each))
                .distinct()
                .toList();
    }
}
