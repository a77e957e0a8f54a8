package org.geoshepard.core.internal.repeat;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;
import org.geoshepard.core.internal.stage.RadialSolver;
import org.geoshepard.core.internal.stage.Stage;

/** Weights the stations by their number of readings. */
public record RepeatStage() implements Stage {
    public static RepeatStage of(Options options, boolean isAuto) {
        return new RepeatStage();
    }

    @Override
    public Solver.Fitted fit(FitProblem problem, RadialSolver inner, Job job) {
        return inner.fit(problem, job);
    }
}
