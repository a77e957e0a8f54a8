package org.geoshepard.core.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/** Rejects samples that are too few or degenerate for a method, and says what would work. */
final class SampleRequirements {
    /**
     * Samples narrower than this fraction of their length are collinear or coplanar, up to the precision of their
     * coordinates.
     */
    private static final double MIN_RELATIVE_WIDTH = 1e-5;

    private SampleRequirements() {}

    /**
     * Checks that there are enough samples for a polynomial of some degree and, unless it is constant, that they span
     * the space.
     */
    static void polynomial(IndexedSamples samples, String method, int degree) {
        int dimension = samples.metric().dimension();
        int minCount = Math.max(2, Monomials.count(dimension, degree));
        if (samples.size() < minCount) {
            throw new BadInputException(
                    "The method %s needs %d or more samples here, and has %d. Add samples, or use auto or idw.",
                    method, minCount, samples.size());
        }
        if (degree > 0 && span(samples) < dimension) {
            throw degenerate(samples, method);
        }
    }

    static BadInputException degenerate(IndexedSamples samples, String method) {
        return new BadInputException(
                "The method %s needs samples that are not %s. Use auto or idw, which accept any samples.",
                method, samples.metric().dimension() == 3 ? "coplanar" : "collinear");
    }

    /** The affine dimension of the samples, by Gram-Schmidt. On the sphere, that of a great circle is 1. */
    private static int span(IndexedSamples samples) {
        int dimension = samples.metric().dimension();
        Vector origin = samples.points().get(0);
        List<Vector> basis = new ArrayList<>(
                dimension == 2 ? List.of(samples.metric().frameAt(origin).up()) : List.of());
        double length = 0;
        for (int span = 0; span < dimension; span++) {
            Vector farthest = Vector.ZERO;
            for (int sample = 1; sample < samples.size(); sample++) {
                Vector residual = samples.points().get(sample).minus(origin);
                for (Vector direction : basis) {
                    residual = residual.minus(direction.times(residual.dot(direction)));
                }
                farthest = residual.dot(residual) > farthest.dot(farthest) ? residual : farthest;
            }
            length = Math.max(length, farthest.length());
            if (farthest.length() <= MIN_RELATIVE_WIDTH * length) {
                return span;
            }
            basis.add(farthest.unit());
        }
        return dimension;
    }
}
