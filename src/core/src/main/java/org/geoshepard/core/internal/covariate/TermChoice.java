package org.geoshepard.core.internal.covariate;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.problem.Covariate;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * What a covariate does for some samples.
 *
 * @param survey the coefficient of the whole survey, and the limits
 * @param neighbours those of a regional coefficient, or 0
 * @param errorWithout the mean absolute error in cross-validation without the term, or NaN if it was not measured
 * @param errorWith the same with it
 */
record TermChoice(
        Verdict verdict,
        Covariate.Term survey,
        int neighbours,
        LinearTerm term,
        double errorWithout,
        double errorWith) {
    enum Verdict {
        USED(""),
        NO_GAIN("it does not clearly help in cross-validation"),
        CONSTANT("at the samples it is constant, or only a linear trend"),
        TOO_FEW("too few samples have it to estimate its effect");

        private final String reason;

        Verdict(String reason) {
            this.reason = reason;
        }
    }

    static TermChoice untested(Covariate.Term term, double centre) {
        return new TermChoice(Verdict.USED, term, 0, LinearTerm.of(term, centre), Double.NaN, Double.NaN);
    }

    static TermChoice unused(Verdict verdict) {
        return new TermChoice(
                verdict, Covariate.Term.NONE, 0, LinearTerm.of(Covariate.Term.NONE, 0), Double.NaN, Double.NaN);
    }

    boolean isUsed() {
        return verdict == Verdict.USED;
    }

    /** Tells the user. The range of the coefficient is that at the probes of some samples. */
    void report(FitProblem problem, Job job) {
        Map<String, Object> member = new LinkedHashMap<>();
        member.put("coefficient", isUsed() ? survey.coefficient() : 0);
        String errors = "";
        if (errorWithout > 0) {
            member.put("errorWithout", errorWithout);
            member.put("errorWith", errorWith);
            member.put("gain", 1 - errorWith / errorWithout);
            errors = String.format(
                    Locale.ROOT, " The mean absolute error is %.3g with it and %.3g without.", errorWith, errorWithout);
        }
        if (isUsed()) {
            DoubleSummaryStatistics range = coefficientsAtProbes(problem);

            member.put("minCoefficient", range.getMin());
            member.put("maxCoefficient", range.getMax());
            job.note(
                    "The coefficient of the covariate is %.4g%s.%s",
                    survey.coefficient(),
                    neighbours == 0
                            ? ""
                            : String.format(
                                    Locale.ROOT, ", and from %.3g to %.3g by region", range.getMin(), range.getMax()),
                    errors);
        } else {
            job.note(
                    "The covariate is not used, as %s.%s The option coefficient of the method imposes it.",
                    verdict.reason, errors);
        }
        job.report("covariate", member);
    }

    private DoubleSummaryStatistics coefficientsAtProbes(FitProblem problem) {
        Points probes = new Points(problem.spacing().size());
        for (int i = 0; i < problem.spacing().size(); i++) {
            probes.add(problem.samples().points().get(problem.spacing().sample(i)));
        }
        double[] coefficients = new double[probes.size];
        term.coefficient().evaluate(probes, coefficients, new Scratch());
        return Arrays.stream(coefficients).summaryStatistics();
    }
}
