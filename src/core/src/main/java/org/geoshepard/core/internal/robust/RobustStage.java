package org.geoshepard.core.internal.robust;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.CorrectedSamples;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.PagedIndex;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;
import org.geoshepard.core.internal.robust.BlunderSearch.Findings;
import org.geoshepard.core.internal.stage.RadialSolver;
import org.geoshepard.core.internal.stage.Stage;

/**
 * Leaves blunders out of a fit, and out of the choice of its model.
 *
 * <p>In a large survey a blunder stays in the index, and takes the value that its neighbours predict. The method string
 * then pins the criterion, so that each part of the surface can be fitted from the samples around it alone.
 *
 * @param robust empty to do so unless the samples are contours, among which a spike is a spot height
 * @param criterion empty to derive it from the samples
 */
public record RobustStage(Optional<Boolean> robust, Optional<Criterion> criterion) implements Stage {

    private static final String PINNED = ":robust=true";

    /** For the index and the residual of each sample in the screen, and then its corrected value. */
    private static final long BYTES_PER_SAMPLE = 20;

    /** A problem without its blunders, and the options that find the same ones again. */
    private record Cleaned(FitProblem problem, String options) {}

    /** Reads the options of this stage. Only {@code auto} looks for blunders unasked, and not if it must interpolate. */
    public static RobustStage of(Options options, boolean isAuto) {
        Optional<Boolean> robust = options.flag("robust");
        RobustStage stage = new RobustStage(robust, robust.orElse(false) ? Criterion.of(options) : Optional.empty());
        boolean isChosen = isAuto && options.nonNegative("smoothing").orElse(1) > 0;
        return isChosen ? stage : stage.keepingSamples();
    }

    /** This stage, off unless the option says otherwise. */
    public RobustStage keepingSamples() {
        return new RobustStage(robust.or(() -> Optional.of(false)), criterion);
    }

    @Override
    public Solver.Fitted fit(FitProblem problem, RadialSolver inner, Job job) {
        if (!robust.orElseGet(() -> !problem.constraints().contours().areGiven() && !inner.isOnContours(problem))) {
            return inner.fit(problem, job);
        }
        Job searching = job.part("Looking for blunders", 0, 0.1);

        Cleaned cleaned = problem.samples().isLarge() ? corrected(problem, searching) : reduced(problem, searching);
        Solver.Fitted fitted = inner.fit(cleaned.problem, job.part(0.1, 1));
        return fitted.with(fitted.field(), cleaned.options);
    }

    /** A problem without its blunders, for trials that they would otherwise decide. They hardly move those of a large survey. */
    public static FitProblem withoutBlunders(FitProblem problem, Job job) {
        return problem.samples().isLarge()
                ? problem
                : new RobustStage(Optional.of(true), Optional.empty()).reduced(problem, job.quiet()).problem;
    }

    /** The samples that {@code robust=true} rejects, among some that are in memory. */
    public static IntStream blundersAmong(FitProblem problem, Job job) {
        return BlunderSearch.of(problem, job.part(0, 0.5)).stream()
                .flatMap(findings -> (problem.samples().isLarge()
                                ? BlunderSearch.by(findings.criterion(), problem, job.part(0.5, 1))
                                : findings.blunders())
                        .stream())
                .mapToInt(Spike::sample);
    }

    private Cleaned reduced(FitProblem problem, Job job) {
        FitProblem whole = problem.inMemory(job.part(0, 0));
        List<Spike> blunders = criterion
                .map(given -> BlunderSearch.by(given, whole, job.part(0, 0.9)))
                .or(() -> BlunderSearch.of(whole, job.part(0, 0.9)).map(Findings::blunders))
                .orElse(List.of());
        if (blunders.isEmpty()) {
            return new Cleaned(problem, "");
        }
        new BlunderReport(whole.samples(), blunders, job).list();
        BitSet kept = new BitSet();
        kept.set(0, whole.samples().size());
        blunders.forEach(blunder -> kept.clear(blunder.sample()));
        return new Cleaned(
                whole.subset(kept.stream().toArray(), job.part(0.9, 1)),
                PINNED + criterion.map(Criterion::options).orElse(""));
    }

    private Cleaned corrected(FitProblem problem, Job job) {
        IndexedSamples samples = problem.samples();
        Optional<Findings> findings =
                criterion.isPresent() ? Optional.empty() : BlunderSearch.of(problem, job.part(0, 0.1));
        Optional<Criterion> chosen = criterion.or(() -> findings.map(Findings::criterion));
        if (chosen.isEmpty()) {
            return new Cleaned(problem, "");
        }
        IntToDoubleFunction values;
        if (samples instanceof PagedIndex) {
            findings.ifPresent(some -> new BlunderReport(samples, some.blunders(), job).giveExamples());
            values = CorrectedValues.onDemand(problem, chosen.get());
        } else {
            job.claim(BYTES_PER_SAMPLE * samples.count(), "the search for blunders");
            List<Spike> blunders = BlunderSearch.by(chosen.get(), problem, job.part(0.1, 1));
            new BlunderReport(samples, blunders, job).list();
            values = CorrectedValues.of(samples, blunders);
        }
        return new Cleaned(
                new FitProblem(new CorrectedSamples(samples, values), problem.spacing(), problem.constraints()),
                PINNED + chosen.get().options());
    }
}
