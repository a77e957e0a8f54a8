package org.geoshepard.core.internal.robust;

import java.util.List;
import java.util.BitSet;
import java.util.Optional;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;
import org.geoshepard.core.internal.stage.RadialSolver;
import org.geoshepard.core.internal.stage.Stage;

import org.geoshepard.core.internal.robust.BlunderSearch.Findings;
/**
 * Leaves blunders out of a fit, and out of the choice of its model.
 *
 * @param robust empty to do so unless the samples are contours, among which a spike is a spot height
 */
public record RobustStage(Optional<Boolean> robust) implements Stage {

    /** Reads the option of this stage. Only {@code auto} looks for blunders unasked, and not if it must interpolate. */
    public static RobustStage of(Options options, boolean isAuto) {
        Optional<Boolean> robust = options.flag("robust");
        boolean isChosen = isAuto && options.number("smoothing", value -> value >= 0, "0 or more").orElse(1) > 0;
        return new RobustStage(isChosen ? robust : robust.or(() -> Optional.of(false)));
    }

    /** This stage, off unless the option says otherwise. */
    public RobustStage keepingSamples() {
        return new RobustStage(robust.or(() -> Optional.of(false)));
    }

    @Override
    public Solver.Fitted fit(FitProblem problem, RadialSolver inner, Job job) {
        if (problem.samples().isLarge()
                || !robust.orElseGet(() -> !problem.constraints().contours().areGiven() && !inner.isOnContours(problem))) {
            return inner.fit(problem, job);
        }
        FitProblem whole = problem.inMemory(job.part(0, 0));
        Optional<Findings> findings = BlunderSearch.of(whole, job.part("Looking for blunders", 0, 0.1));
        if (findings.isEmpty()) {
            return inner.fit(problem, job.part(0.1, 1));
        }
        List<Spike> blunders = findings.get().blunders();
        new BlunderReport(whole.samples(), blunders, job).list();
        BitSet kept = new BitSet();
        kept.set(0, whole.samples().size());
        blunders.forEach(blunder -> kept.clear(blunder.sample()));
        Solver.Fitted fitted = inner.fit(whole.subset(kept.stream().toArray(), job.part(0.1, 0.12)), job.part(0.12, 1));
        return fitted.with(fitted.field(), ":robust=true");
    }
}
