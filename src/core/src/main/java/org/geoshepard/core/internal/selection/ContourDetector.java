package org.geoshepard.core.internal.selection;

import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.problem.FitProblem;

/** Recognises samples that lie along contours. */
public final class ContourDetector {

    /**
     * Samples of a square grid are more than this many gaps apart, and those along a contour fewer. All the samples
     * tested on the mountain contours are that close to a nearest neighbour of equal value, and at most 15 % on the
     * other cases.
     */
    private static final double MAX_CONTOUR_STEP = 2.5;

    private ContourDetector() {}

    /** Whether most samples lie along lines, with exactly the value of their nearest neighbour. */
    public static boolean detects(FitProblem problem) {
        IndexedSamples samples = problem.samples();
        Spacing spacing = problem.spacing();
        if (samples.metric().dimension() == 3) {
            return false;
        }
        NearestNeighbours nearest = new NearestNeighbours(samples, 2);
        int onLines = 0;
        for (int i = 0; i < spacing.size(); i++) {
            nearest.find(samples.points().get(spacing.sample(i)));
            int next = nearest.size() - 1;
            boolean hasEqualValue = samples.value(nearest.sample(next)) == samples.value(spacing.sample(i));
            onLines += hasEqualValue && nearest.distance(next) < MAX_CONTOUR_STEP * spacing.gap(i) ? 1 : 0;
        }
        return 2 * onLines > spacing.size();
    }
}
