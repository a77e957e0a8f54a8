package org.geoshepard.core.internal.repeat;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Tells small surveys, whose values depend on where they lie, from the readings of stations. */
final class SpatialSignal {
    /** The standard score of all clusters together that always shows a signal. Noise reaches it once in a thousand surveys. */
    private static final double SURE_POOLED_SCORE = 3.5;

    /** A few small clusters cannot reach that even on a plane, and need only this. */
    private static final double MIN_POOLED_SCORE = 2;

    /** Between those, the score that each degree of freedom must add. It is about half of what a plane adds. */
    private static final double SCORE_PER_DEGREE = 0.2;

    /** The score of one cluster alone, which has a long tail. */
    private static final double SINGLE_SCORE = 12;

    private SpatialSignal() {}

    static boolean isWithin(List<Cluster> all) {
        List<Cluster> clusters = all.stream().filter(Cluster::isTestable).toList();
        return areSections(clusters)
                || areAutocorrelated(clusters, Cluster::longRangeAutocorrelation)
                || areAutocorrelated(clusters, Cluster::shortRangeAutocorrelation);
    }

    /** Whether most are straight lines, and more than one that is so by chance. */
    private static boolean areSections(List<Cluster> clusters) {
        return 2 * clusters.stream().filter(Cluster::isCollinear).count() > clusters.size() + 2;
    }

    private static boolean areAutocorrelated(List<Cluster> clusters, ToDoubleFunction<Cluster> score) {
        DoubleSummaryStatistics scores = clusters.stream().mapToDouble(score).summaryStatistics();
        double deviation = Math.sqrt(clusters.size());
        int degrees = clusters.stream().mapToInt(cluster -> cluster.size() - 1).sum();
        double limit = Math.min(
                SURE_POOLED_SCORE * deviation, Math.max(MIN_POOLED_SCORE * deviation, SCORE_PER_DEGREE * degrees));
        return scores.getSum() > limit || scores.getMax() > SINGLE_SCORE;
    }
}
