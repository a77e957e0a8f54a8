package org.geoshepard.core.internal.covariate;

import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.problem.Covariate;
import java.util.Arrays;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.index.IndexedSamples;
import java.util.Optional;
import java.util.stream.IntStream;


/** Estimates the term in a covariate, and makes the choices that the options leave open by cross-validation. */
final class TermSearch {
    /** Contrasts below this fraction of the range of a covariate are round-off in single precision. */
    private static final double NEGLIGIBLE_COVARIATE = 1e-6;

    /** The same for errors, over the largest value. */
    private static final double NEGLIGIBLE_ERROR = 1e-9;

    /** With fewer, a part would find a coefficient of its own by chance too often. A judgement. */
    private static final int MIN_SAMPLES_OF_PART = 12;

    /** A term, and its errors under the model that suits it. */
    private record Candidate(Covariate.Term term, Contrasts contrasts, Errors errors) {}

    private final RegressionOptions options;
    private final IndexedSamples known;
    private final CovariateRange range;
    private final Holdouts holdouts;
    private final double[][] valueErrors;
    private final double negligible;

    private TermSearch(RegressionOptions options, IndexedSamples known, CovariateRange range, Holdouts holdouts, Job job) {
        this.options = options;
        this.known = known;
        this.range = range;
        this.holdouts = holdouts;
        this.valueErrors = holdouts.errorsOf(known::value, job);
        this.negligible = Double.MIN_NORMAL + NEGLIGIBLE_ERROR * IntStream.range(0, known.size()).mapToDouble(sample -> Math.abs(known.value(sample))).max().orElse(0);
    }

    /**
     * For a whole survey. A term must beat a fit without it, which has the use of samples that lack the covariate.
     *
     * @param known the problem on the samples that have the covariate
     */
    static Finding ofSurvey(RegressionOptions options, FitProblem known, IndexedSamples all, Job job) {
        CovariateRange range = CovariateRange.of(known.samples());
        List<Covariate.Limits> limits = range.limits(options);
        Optional<Holdouts> holdouts = Holdouts.of(known.samples(), known.spacing().typicalGap(), job.part(0, 0.2));
        if (holdouts.isEmpty() || range.min() == range.max()) {
            return options.coefficient().isPresent()
                    ? Finding.untested(new Covariate.Term(options.coefficient().getAsDouble(), limits.get(0)), range.median())
                    : Finding.unused(holdouts.isEmpty() ? Finding.Verdict.TOO_FEW : Finding.Verdict.CONSTANT);
        }
        return new TermSearch(options, known.samples(), range, holdouts.get(), job.part(0.2, 0.35)).run(limits, all, job.part(0.35, 1));
    }

    /** For a part of a survey, which keeps the coefficient of the survey unless its own is clearly better. */
    static Finding ofPart(RegressionOptions options, FitProblem known, Covariate.Term survey, Job job) {
        CovariateRange range = CovariateRange.of(known.samples());
        Covariate.Term term = survey;
        if (options.coefficient().isEmpty() && known.samples().size() >= MIN_SAMPLES_OF_PART) {
            Optional<Holdouts> holdouts = Holdouts.of(known.samples(), known.spacing().typicalGap(), job.part(0, 0.3));
            if (holdouts.isPresent()) {
                Candidate own = new TermSearch(options, known.samples(), range, holdouts.get(), job.part(0.3, 0.6)).within(survey.limits(), job.part(0.6, 1));
                term = own.contrasts.errorsWith(survey.coefficient()).clearlyExceed(own.errors) ? own.term : survey;
            }
        }
        return Finding.untested(term, range.median());
    }

    private Finding run(List<Covariate.Limits> limits, IndexedSamples all, Job job) {
        Candidate best = within(limits.get(0), job.part(0, 0.2));
        if (limits.size() > 1) {
            Candidate other = within(limits.get(1), job.part(0.2, 0.4));
            best = best.errors.clearlyExceed(other.errors) ? other : best;
        }
        Covariate.Term term = best.term;
        Errors without = Arrays.stream(all.size() == known.size()
                        ? valueErrors
                        : holdouts.among(all, job.part(0.4, 0.5)).errorsOf(all::value, job.part(0.5, 0.6)))
                .map(errors -> new Errors(errors, negligible))
                .reduce((one, other) -> one.exceed(other) ? other : one)
                .orElseThrow();
        if (!best.contrasts.areInformative()) {
            return options.coefficient().isPresent() ? Finding.untested(term, range.median()) : Finding.unused(Finding.Verdict.CONSTANT);
        }
        RegionalCoefficient regional =
                new RegionalCoefficient(holdouts.places(), best.contrasts, term);
        RegionalCoefficient.Choice choice = options.neighbours().isPresent()
                ? regional.given(options.neighbours().getAsInt(), job.part(0.6, 0.9))
                : regional.choose(job.part(0.6, 0.9));
        boolean isUsed = options.isUsed().orElseGet(() -> without.clearlyExceed(choice.errors()));
        return new Finding(
                isUsed ? Finding.Verdict.USED : Finding.Verdict.NO_GAIN,
                term,
                choice.neighbours(),
                choice.neighbours() == 0 ? LinearTerm.of(term, range.median()) : regional.term(choice.neighbours(), range.median(), job.part(0.9, 1)),
                without.meanAbsolute(),
                choice.errors().meanAbsolute());
    }

    private Candidate within(Covariate.Limits limits, Job job) {
        double roundOff = NEGLIGIBLE_COVARIATE * Math.max(range.max() - range.min(), Math.abs(range.median()));
        double[][] covariateErrors = holdouts.errorsOf(sample -> limits.clamp(known.columns().covariate(0, sample)), job);
        return IntStream.range(0, valueErrors.length)
                .mapToObj(model -> {
                    Contrasts contrasts = new Contrasts(
                            valueErrors[model],
                            Arrays.stream(covariateErrors[model]).map(error -> Math.abs(error) > roundOff ? error : 0).toArray(),
                            negligible);
                    double coefficient = options.coefficient().orElseGet(contrasts::coefficient);
                    return new Candidate(new Covariate.Term(coefficient, limits), contrasts, contrasts.errorsWith(coefficient));
                })
                .reduce((one, other) -> one.errors.exceed(other.errors) ? other : one)
                .orElseThrow();
    }
}
