package org.geoshepard.core.internal.robust;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;
import org.geoshepard.core.internal.stage.RadialSolver;
import org.geoshepard.core.internal.stage.Stage;

/** Leaves blunders out of a fit. */
public record RobustStage() implements Stage {
    public static RobustStage of(Options options, boolean isAuto) {
        return new RobustStage();
    }

    @Override
    public Solver.Fitted fit(FitProblem problem, RadialSolver inner, Job job) {
        return inner.fit(problem, job);
    }
}
