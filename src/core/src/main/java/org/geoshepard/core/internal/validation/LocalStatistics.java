package org.geoshepard.core.internal.validation;

import java.util.function.IntToDoubleFunction;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SectorSearch;

/** Sums up the samples round each sample: a few in every direction, as the nearest would all lie on its own track. */
final class LocalStatistics {
    private static final int PER_SECTOR = 3;

    /** A figure from a sample and the others round it, of which there may be none. */
    interface Summary {
        double of(int sample, int[] others);
    }

    private LocalStatistics() {}

    /** The others lie farther from a sample than its {@code buffer}. */
    static double[] summarise(IndexedSamples cloud, double gap, IntToDoubleFunction buffer, Summary summary, Job job) {
        double[] summaries = new double[cloud.size()];
        // Off centre, so that gridded samples are at no equal distances, which rounding would put in order.
        Vector aside = cloud.root().half().unit().times(gap / 100);
        job.forEachWith(summaries.length, () -> {
            SectorSearch surroundings = new SectorSearch(cloud, 0, PER_SECTOR);
            return sample -> {
                Vector position = cloud.points().get(sample);
                double squared = Math.pow(buffer.applyAsDouble(sample), 2);
                summaries[sample] = summary.of(
                        sample,
                        surroundings.of(
                                Box.at(position.plus(aside)),
                                Double.POSITIVE_INFINITY,
                                other -> cloud.points().squaredDistance(other, position) > squared));
            };
        });
        return summaries;
    }
}
