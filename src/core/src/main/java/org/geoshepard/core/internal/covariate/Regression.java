package org.geoshepard.core.internal.covariate;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;

/** Fits the samples as a linear term in their covariate plus a field that a method gives. */
public record Regression() {
    public static Regression of(Options options, boolean isAuto) {
        return new Regression();
    }

    public Solver.Fitted fit(FitProblem problem, Solver method, Job job) {
        return method.fit(problem, job);
    }
}
