package org.geoshepard.core.internal.validation;

import java.util.List;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;

/** The expected error of a fit at any position, estimated by cross-validation. Threads may share it. */
public interface ErrorModel {
    /** Writes the error at each position to the start of {@code errors}. */
    void evaluate(Points positions, double[] errors);

    /** The number of precise samples that one near a position is worth, on average, given the error there. */
    default double efficiencyAt(Vector position, double error) {
        return 1;
    }

    /** How many refits a model is worth. */
    enum Detail {
        /** About ten, for a map. */
        FULL,
        /** The same for the means of zones, but one for a large survey, which then has coarser local factors. */
        MEANS,
        /** At most five, for the means at one of many moments. */
        SERIES
    }

    /** Takes two samples or more, and the fit to all of them. */
    static ErrorModel of(Solver.Fitted fit, FitProblem problem, Detail detail, Job job) {
        Interpolator method = MethodRegistry.parse(fit.method()).asRefit();
        double gap = problem.spacing().typicalGap();
        Job refitting = job.part(0, 0.85);
        // Blocks would be bridged by the contours that they cut.
        Optional<Folds> levels = Folds.byLevel(problem, Folds.QUARTERS);
        if (levels.isPresent()) {
            return new ContourErrors(
                    Trials.of(method, fit.field(), problem, List.of(levels.get()), refitting),
                    problem.constraints().contours().areGiven(),
                    gap,
                    job.part(0.85, 1));
        }
        boolean refitsOnce = detail != Detail.FULL && problem.samples().size() >= Trials.MIN_SAMPLES_FOR_ONE_FIT;
        Trials trials = refitsOnce
                ? Trials.ofOneFit(method, fit.field(), problem, refitting)
                : Profiles.of(problem, job.part(0, 0))
                        .map(profiles -> profiles.trialsOf(method, fit.field(), refitting))
                        .orElseGet(() -> Trials.of(
                                method,
                                fit.field(),
                                problem,
                                Trials.designsFor(problem, detail == Detail.SERIES, job.part(0, 0)),
                                refitting));
        if (fit.method().contains(":robust=true")) {
            trials = trials.withoutBlunders(gap, job.part(0.85, 0.9));
        }
        return new DistanceErrors(trials, refitsOnce ? problem.samples() : trials.samples(), gap, job.part(0.9, 1));
    }
}
