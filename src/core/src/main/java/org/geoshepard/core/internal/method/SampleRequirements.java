package org.geoshepard.core.internal.method;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/** Refuses samples that are too few or too flat for a method, and says what would work. */
final class SampleRequirements {
    /** Samples narrower than this share of their length lie on a line or in a plane, but for rounding of their coordinates. */
    private static final double THIN = 1e-5;

    private SampleRequirements() {}

    /** Checks that the samples are enough for a polynomial of some degree, and spread in every direction if it has a slope. */
    static void polynomial(IndexedSamples cloud, String method, int degree) {
        int dimension = cloud.metric().dimension();
        int least = Math.max(2, Monomials.count(dimension, degree));
        if (cloud.size() < least) {
            throw new BadInputException(
                    "The method %s needs %d or more samples here, and has %d. Add samples, or use auto or idw.",
                    method, least, cloud.size());
        }
        if (degree > 0 && span(cloud) < dimension) {
            throw tooFlat(cloud, method);
        }
    }

    static BadInputException tooFlat(IndexedSamples cloud, String method) {
        return new BadInputException(
                "The method %s needs samples that are not %s. Use auto or idw, which take any samples.",
                method, cloud.metric().dimension() == 3 ? "in one plane" : "on one line");
    }

    /** The number of directions in which the samples extend. On the sphere, a great circle is one. */
    private static int span(IndexedSamples cloud) {
        int dimension = cloud.metric().dimension();
        Vector origin = cloud.points().get(0);
        List<Vector> taken = new ArrayList<>(
                dimension == 2 ? List.of(cloud.metric().frameAt(origin).up()) : List.of());
        double length = 0;
        for (int span = 0; span < dimension; span++) {
            Vector farthest = Vector.ZERO;
            for (int sample = 1; sample < cloud.size(); sample++) {
                Vector rest = cloud.points().get(sample).minus(origin);
                for (Vector direction : taken) {
                    rest = rest.minus(direction.times(rest.dot(direction)));
                }
                farthest = rest.dot(rest) > farthest.dot(farthest) ? rest : farthest;
            }
            length = Math.max(length, farthest.length());
            if (farthest.length() <= THIN * length) {
                return span;
            }
            taken.add(farthest.unit());
        }
        return dimension;
    }
}
