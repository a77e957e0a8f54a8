package org.geoshepard.core.internal.problem;

import java.util.function.UnaryOperator;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.SampleTransforms;
import org.geoshepard.core.internal.index.Spacing;

/** The input of a fit: samples with any columns that they have, their spacing, and constraints on the surface. */
public record FitProblem(IndexedSamples samples, Spacing spacing, Constraints constraints) {

    /** Measures the spacing of some samples in memory, and keeps the constraints that apply to them. */
    public static FitProblem of(IndexedSamples samples, Constraints constraints, Job job) {
        return new FitProblem(samples, Spacing.of(samples, job), constraints.restrictedTo(samples));
    }

    /** The same problem with all its samples {@linkplain IndexedSamples#inMemory in memory}. */
    public FitProblem inMemory(Job job) {
        IndexedSamples all = samples.inMemory(job.part(0, 0.5));
        return all.equals(samples) ? this : of(all, constraints, job.part(0.5, 1));
    }

    /** The same samples under other constraints. */
    public FitProblem with(Constraints others) {
        return new FitProblem(samples, spacing, others);
    }

    /** The same problem on one or more of its samples, given by their indices. */
    public FitProblem subset(int[] members, Job job) {
        return of(SampleTransforms.subset(samples, members, job.part(0, 0.5)), constraints, job.part(0.5, 1));
    }

    /** The same problem with its samples at other positions. Those that come to coincide are merged. */
    public FitProblem transformed(UnaryOperator<Vector> transform, Job job) {
        return of(
                SampleTransforms.transformed(samples, samples.metric(), transform, job.part(0, 0.5)),
                constraints,
                job.part(0.5, 1));
    }
}
