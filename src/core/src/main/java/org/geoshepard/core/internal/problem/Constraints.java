package org.geoshepard.core.internal.problem;

import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * What is known of a surface besides its samples. Nothing here refers to a sample by its index, so constraints survive
 * reordering and merging.
 *
 * @param contourLevels the values of the lines that were given as contours, distinct and ascending. Those lines are
 *     also among the samples, so a method honours them without reading this.
 */
public record Constraints(List<Double> contourLevels) {

    public static final Constraints NONE = new Constraints(List.of());

    public Constraints {
        contourLevels = contourLevels.stream()
                .map(Constraints::unsignedZero)
                .distinct()
                .sorted()
                .toList();
    }

    /**
     * The constraints that apply to some samples. A level that none of them has is dropped, so that a contour left out
     * in cross-validation does not inform its own prediction.
     */
    Constraints restrictedTo(IndexedSamples samples) {
        if (contourLevels.isEmpty()) {
            return this;
        }
        BitSet sampled = new BitSet();
        for (int sample = 0; sample < samples.size(); sample++) {
            int level = Collections.binarySearch(contourLevels, unsignedZero(samples.value(sample)));
            if (level >= 0) {
                sampled.set(level);
            }
        }
        return new Constraints(sampled.stream().mapToObj(contourLevels::get).toList());
    }

    /** Turns -0 into 0, which {@link Double} would take for another level. */
    private static double unsignedZero(double value) {
        return value + 0.0;
    }
}
