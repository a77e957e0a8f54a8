package org.geoshepard.core.internal.bound;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;

/** Keeps the surface of any method within bounds. */
public record Bounding() {
    public static Bounding of(Options options, boolean isAuto) {
        return new Bounding();
    }

    public Solver.Fitted fit(FitProblem problem, Solver method, Job job) {
        return method.fit(problem, job);
    }
}
