package org.geoshepard.core.internal.covariate;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.Covariate;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.problem.Solver;

/** Fits the samples as a linear term in their covariate plus a field that a method gives. */
public final class Regression {
    private static final String UNUSED = ":covariate=false";

    /** The values and the term, a copy of the samples that have a covariate, and its index. */
    private static final long BYTES_PER_SAMPLE = 120;

    private final RegressionOptions options;

    private Regression(RegressionOptions options) {
        this.options = options;
    }

    /** Reads the options of the term. Those that are omitted are chosen from the data, whatever the method. */
    public static Regression of(Options options) {
        return new Regression(RegressionOptions.of(options));
    }

    public Solver.Fitted fit(FitProblem problem, Solver method, Job job) {
        if (!hasCovariate(problem)) {
            if (options.describeTerm()) {
                throw new BadInputException(
                        "The options of the method ask for a covariate, and there is none. Give covariate or covariateAttr, or leave them out.");
            }
            return method.fit(problem, job);
        }
        Covariate covariate = problem.constraints().covariate();
        if (options.isOff() || covariate.ofSurvey().equals(Optional.of(Covariate.Term.NONE))) {
            return without(problem, method, job);
        }
        Optional<FitProblem> found = known(problem, job.part(0, 0.02));
        if (found.isEmpty()) {
            return without(problem, method, job);
        }
        FitProblem known = found.get();
        Job searching = job.part("Estimating the coefficient", 0.02, 0.2);
        TermChoice choice = covariate
                .ofSurvey()
                .map(survey ->
                        new TermSearch(options, known, searching.part(0, 0.2)).inPart(survey, searching.part(0.2, 1)))
                .orElseGet(() -> search(known, problem, searching));
        if (!choice.isUsed()) {
            return without(problem, method, job.part(0.2, 1));
        }
        IndexedSamples residuals = known.samples().minus(choice.term().at(known.samples(), job.part(0.2, 0.22)));
        Solver.Fitted fitted =
                method.fit(new FitProblem(residuals, known.spacing(), known.constraints()), job.part(0.22, 1));
        return fitted.with(
                new CovariateField(fitted.field(), choice.term(), covariate.raster()),
                options.pinning(choice.survey().limits(), choice.neighbours()));
    }

    /**
     * The constraints for parts of a survey that are fitted separately. They have the term of the whole survey, as the
     * few samples of one part say little of the coefficient. This reports it, and the fits of the parts do not.
     */
    public Constraints constraintsForParts(FitProblem problem, Job job) {
        Constraints constraints = problem.constraints();
        if (!hasCovariate(problem)) {
            return constraints;
        }
        Covariate.Term term = Covariate.Term.NONE;
        if (!options.isOff()) {
            TermChoice choice = search(known(problem, job.part(0, 0.1)).orElseThrow(), problem, job.part(0.1, 1));
            term = choice.isUsed() ? choice.survey() : term;
        }
        Covariate covariate = constraints.covariate();
        return constraints.with(new Covariate(covariate.raster(), covariate.cellSize(), Optional.of(term)));
    }

    private static boolean hasCovariate(FitProblem problem) {
        return problem.samples().columns().covariateCount() > 0;
    }

    private static Solver.Fitted without(FitProblem problem, Solver method, Job job) {
        Solver.Fitted fitted = method.fit(problem, job);
        return fitted.with(fitted.field(), UNUSED);
    }

    /** The problem on the samples that have a covariate, if any has. */
    private static Optional<FitProblem> known(FitProblem problem, Job job) {
        requireSupported(problem.constraints());
        IndexedSamples samples = problem.samples();
        job.claim(BYTES_PER_SAMPLE * samples.size(), "the regression on the covariate");
        int[] members = IntStream.range(0, samples.size())
                .filter(sample -> !Double.isNaN(samples.columns().covariate(0, sample)))
                .toArray();
        if (members.length == 0) {
            return Optional.empty();
        }
        return Optional.of(members.length == samples.size() ? problem : problem.subset(members, job));
    }

    /** These say something of the heights of the surface, which does not hold for its residuals. */
    private static void requireSupported(Constraints constraints) {
        if (constraints.contours().areGiven()) {
            throw unsupported("contour lines", "Give points, or leave out the covariate.");
        }
        if (!constraints.streams().isEmpty()) {
            throw unsupported("streams", "Leave out one of them.");
        }
        if (constraints.breaklines().lines().stream()
                .anyMatch(line -> Arrays.stream(line.values()).anyMatch(Double::isFinite))) {
            throw unsupported("breaklines that have z", "Give them without z, or leave out the covariate.");
        }
    }

    private static BadInputException unsupported(String what, String remedy) {
        return new BadInputException("A covariate cannot be combined with %s. %s", what, remedy);
    }

    private TermChoice search(FitProblem known, FitProblem all, Job job) {
        TermChoice choice = new TermSearch(options, known, job.part(0, 0.2)).inSurvey(all.samples(), job.part(0.2, 1));
        choice.report(known, job);
        if (!choice.isUsed() && options.isUsed().orElse(false)) {
            job.warn(
                    "The method asks for a term in the covariate, and has none, as the samples do not determine its coefficient. Give the option coefficient.");
        }
        int total = all.samples().size();
        int skipped = total - known.samples().size();
        if (choice.isUsed() && skipped > 0) {
            job.count("skippedWithoutCovariate", skipped);
            job.note("Left %,d of the %,d samples out of the fit, as they have no covariate.", skipped, total);
        }
        return choice;
    }
}
