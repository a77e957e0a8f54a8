package org.geoshepard.core.internal.covariate;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.Covariate;
import org.geoshepard.core.internal.problem.FitProblem;

/** Estimates the term in a covariate, and makes the choices that the options leave open by cross-validation. */
final class TermSearch {
    /** Contrasts below this fraction of the size of a covariate are round-off in single precision. */
    private static final double NEGLIGIBLE_COVARIATE = 1e-6;

    /** The same for errors in double precision, over the largest value. */
    private static final double NEGLIGIBLE_ERROR = 1e-9;

    /** With fewer, a part would find a coefficient of its own by chance too often. A judgement. */
    private static final int MIN_SAMPLES_OF_PART = 12;

    /** Values are free of noise if the model for noisy ones has errors this many times the least. It has the least on 22 real data sets. */
    private static final double NOISE_FREE = 1.5;

    /**
     * Without noise, errors are systematic, so no test of significance holds. A term must then divide them by this. Unrelated
     * covariates reached 1.5 on 100 analytic surveys, and made their surfaces up to 15 times worse.
     */
    private static final double MIN_NOISE_FREE_RATIO = 2;

    private static final Comparator<PredictionErrors> BY_SCALE = Comparator.comparingDouble(PredictionErrors::scale);

    /** A term, and its contrasts and errors under the model that suits it. */
    private record Candidate(Covariate.Term term, Contrasts contrasts, PredictionErrors errors, boolean isNoiseFree) {}

    /** A term as it varies by place, with the neighbours of its coefficient or 0. */
    private record Variant(int neighbours, LinearTerm term, PredictionErrors errors) {}

    private final RegressionOptions options;
    private final IndexedSamples known;
    private final CovariateRange range;
    private final Optional<Holdouts> holdouts;
    private final double negligible;

    /** For a problem whose samples all have the covariate. */
    TermSearch(RegressionOptions options, FitProblem problem, Job job) {
        this.options = options;
        this.known = problem.samples();
        this.range = CovariateRange.of(known);
        this.holdouts = Holdouts.of(known, problem.spacing().typicalGap(), job);
        this.negligible = Double.MIN_NORMAL
                + NEGLIGIBLE_ERROR
                        * IntStream.range(0, known.size())
                                .mapToDouble(sample -> Math.abs(known.value(sample)))
                                .max()
                                .orElse(0);
    }

    /** For a part of a survey, which keeps the coefficient of the survey unless its own is clearly better. */
    TermChoice inPart(Covariate.Term survey, Job job) {
        if (options.coefficient().isPresent() || known.size() < MIN_SAMPLES_OF_PART || holdouts.isEmpty()) {
            return TermChoice.untested(survey, range.median());
        }
        Candidate own = within(survey.limits(), job);
        boolean isBetter = own.contrasts.errorsWith(survey.coefficient()).clearlyExceed(own.errors);
        return TermChoice.untested(isBetter ? own.term : survey, range.median());
    }

    /** For a whole survey. A term must beat a fit without it, which has the use of all samples. */
    TermChoice inSurvey(IndexedSamples all, Job job) {
        List<Covariate.Limits> limits = range.limits(options);
        if (holdouts.isEmpty()) {
            return withoutEvidence(TermChoice.Verdict.TOO_FEW, limits.get(0));
        }
        Candidate best = within(limits.get(0), job.part(0, 0.3));
        if (limits.size() > 1) {
            Candidate other = within(limits.get(1), job.part(0.3, 0.5));
            best = best.errors.clearlyExceed(other.errors) ? other : best;
        }
        if (!best.contrasts.areInformative()) {
            return withoutEvidence(TermChoice.Verdict.CONSTANT, best.term.limits());
        }
        Holdouts ofAll =
                all.size() == known.size() ? holdouts.get() : holdouts.get().among(all, job.part(0.5, 0.55));
        // The two leave out different neighbours as blunders, which must not pass for an effect of the term.
        PredictionErrors without = Collections.min(
                List.of(leastErrors(ofAll, all::value, job.part(0.55, 0.7)), best.contrasts.errorsWith(0)), BY_SCALE);
        Variant variant = regional(best, job.part(0.7, 1))
                .orElse(new Variant(0, LinearTerm.of(best.term, range.median()), best.errors));
        boolean isNoiseFree = best.isNoiseFree;
        boolean isUsed = options.isUsed()
                .orElseGet(() -> without.clearlyExceed(variant.errors)
                        && (!isNoiseFree || without.scale() > MIN_NOISE_FREE_RATIO * variant.errors.scale()));
        return new TermChoice(
                isUsed ? TermChoice.Verdict.USED : TermChoice.Verdict.NO_GAIN,
                best.term,
                variant.neighbours,
                variant.term,
                without.meanAbsolute(),
                variant.errors.meanAbsolute());
    }

    /**
     * Contrasts take the coefficient to be constant around each sample. Its variation also leaves residuals that are
     * harder to fit, so a regional term that is chosen must show its gain on those too.
     */
    private Optional<Variant> regional(Candidate global, Job job) {
        RegionalCoefficient regional =
                new RegionalCoefficient(holdouts.orElseThrow().places(), global.contrasts, global.term);
        RegionalCoefficient.Choice choice = options.neighbours().isPresent()
                ? regional.given(options.neighbours().getAsInt(), job.part(0, 0.5))
                : regional.choose(job.part(0, 0.5));
        if (choice.neighbours() == 0) {
            return Optional.empty();
        }
        LinearTerm term = regional.term(choice.neighbours(), range.median(), job.part(0.5, 0.6));
        if (options.neighbours().isEmpty()) {
            IndexedSamples residuals = known.minus(term.at(known, job.part(0.6, 0.7)));
            if (!global.errors.clearlyExceed(leastErrors(holdouts.orElseThrow(), residuals::value, job.part(0.7, 1)))) {
                return Optional.empty();
            }
        }
        return Optional.of(new Variant(choice.neighbours(), term, choice.errors()));
    }

    private TermChoice withoutEvidence(TermChoice.Verdict verdict, Covariate.Limits limits) {
        return options.coefficient().isPresent()
                ? TermChoice.untested(new Covariate.Term(options.coefficient().getAsDouble(), limits), range.median())
                : TermChoice.unused(verdict);
    }

    private PredictionErrors leastErrors(Holdouts trials, IntToDoubleFunction quantity, Job job) {
        return Arrays.stream(trials.errorsOf(quantity, quantity, job))
                .map(errors -> new PredictionErrors(errors, negligible))
                .min(BY_SCALE)
                .orElseThrow();
    }

    /** Blunders, in the value or in the covariate, are recognised with a first coefficient from pairs of samples. */
    private Candidate within(Covariate.Limits limits, Job job) {
        Holdouts trials = holdouts.orElseThrow();
        IntToDoubleFunction covariate = sample -> limits.clamp(known.columns().covariate(0, sample));
        double first = coefficientOf(contrasts(trials.differencesOf(known::value), trials.differencesOf(covariate)));
        IntToDoubleFunction residual = sample -> known.value(sample) - first * covariate.applyAsDouble(sample);
        double[][] values = trials.errorsOf(known::value, residual, job.part(0, 0.5));
        double[][] covariates = trials.errorsOf(covariate, residual, job.part(0.5, 1));
        List<Contrasts> byModel = IntStream.range(0, values.length)
                .mapToObj(model -> contrasts(values[model], covariates[model]))
                .toList();
        List<PredictionErrors> errors = byModel.stream()
                .map(each -> each.errorsWith(coefficientOf(each)))
                .toList();
        PredictionErrors least = Collections.min(errors, BY_SCALE);
        Contrasts best = byModel.get(errors.indexOf(least));
        return new Candidate(
                new Covariate.Term(coefficientOf(best), limits),
                best,
                least,
                errors.get(0).scale() > NOISE_FREE * least.scale());
    }

    private double coefficientOf(Contrasts contrasts) {
        return options.coefficient().orElseGet(contrasts::coefficient);
    }

    private Contrasts contrasts(double[] values, double[] covariates) {
        double roundOff = NEGLIGIBLE_COVARIATE * Math.max(range.max() - range.min(), Math.abs(range.median()));
        return new Contrasts(
                values,
                Arrays.stream(covariates)
                        .map(each -> Math.abs(each) > roundOff ? each : 0)
                        .toArray(),
                negligible);
    }
}
