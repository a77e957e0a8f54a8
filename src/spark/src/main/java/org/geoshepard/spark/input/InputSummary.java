package org.geoshepard.spark.input;

import java.io.Serializable;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.spark.runtime.Transcript;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.sample.PositionSketch;
import org.geoshepard.wps.internal.sample.SurveyExtent;

/**
 * The samples of all files that remain after screening.
 *
 * @param samples their number, with duplicates
 * @param digest a sum of their hashes, and so independent of their order and their files
 * @param transcript what the user was told while they were read
 */
public record InputSummary(
        CrsDefinition crs, boolean areHeights, PositionSketch sketch, long samples, long digest, Transcript transcript)
        implements Serializable {

    public SurveyExtent extent() {
        return SurveyExtent.of(sketch, crs.decode(), Optional.empty());
    }

    /** Reports the extent and what was merged, given the number of distinct positions. */
    public void report(long distinct, Job job) {
        SurveyExtent extent = extent();
        job.note("The survey has %,d samples within %s.", samples, extent);
        job.count("samples", distinct);
        if (Crs.isLocal(extent.crs())) {
            job.note(SurveyExtent.NO_CRS);
        }
        extent.warnOfDegrees(!crs.sourceCrs().isEmpty(), job);
        Samples.reportDuplicates(samples - distinct, samples, job);
    }
}
