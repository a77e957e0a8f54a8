package org.geoshepard.core.internal.validation;

import java.util.function.IntToDoubleFunction;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SectorSearch;

/**
 * Computes a statistic of each sample's neighbours: a few per sector, as the nearest would all lie on its own track.
 */
final class LocalStatistics {
    private static final int PER_SECTOR = 3;

    /** A statistic of a sample and its neighbours, of which there may be none. */
    interface Summary {
        double of(int sample, int[] others);
    }

    private LocalStatistics() {}

    /** The others lie farther from a sample than its {@code buffer}. */
    static double[] summarise(
            IndexedSamples samples, double gap, IntToDoubleFunction buffer, Summary summary, Job job) {
        double[] summaries = new double[samples.size()];
        // Off centre, so that gridded samples have no ties in distance for round-off to break.
        Vector offset = samples.root().half().unit().times(gap / 100);
        job.forEachWith(summaries.length, () -> {
            SectorSearch search = new SectorSearch(samples, 0, PER_SECTOR);
            return sample -> {
                Vector position = samples.points().get(sample);
                double squared = Math.pow(buffer.applyAsDouble(sample), 2);
                summaries[sample] = summary.of(
                        sample,
                        search.of(
                                Box.at(position.plus(offset)),
                                Double.POSITIVE_INFINITY,
                                other -> samples.points().squaredDistance(other, position) > squared));
            };
        });
        return summaries;
    }
}
