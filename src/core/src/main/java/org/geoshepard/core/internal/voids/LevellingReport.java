package org.geoshepard.core.internal.voids;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Places;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.FitProblem;

/** Tells the user where levelling a void changed the surface most. */
final class LevellingReport {
    /** A change of less than this fraction of the relief behind a rim is not worth telling. A judgement. */
    private static final double MIN_CHANGE = 0.1;

    private LevellingReport() {}

    /** Floors are not told of if there is water, as each of its lakes is a void too. */
    static void tell(
            FitProblem problem, Side side, List<Limit> limits, ScalarField before, ScalarField after, Job job) {
        if (limits.isEmpty()
                || (side == Side.FLOOR && !problem.constraints().water().isEmpty())) {
            return;
        }
        IndexedSamples samples = problem.samples();
        List<Limit> wanted = limits.stream()
                .filter(limit ->
                        samples.isWantedIn(Box.at(limit.disc().centre()).bounds()))
                .toList();
        double[] unlimited = valuesAtCentres(before, wanted);
        double[] limited = valuesAtCentres(after, wanted);
        IntToDoubleFunction change = i -> Math.abs(limited[i] - unlimited[i]);
        Optional<Integer> largest = IntStream.range(0, wanted.size())
                .filter(i ->
                        change.applyAsDouble(i) > MIN_CHANGE * wanted.get(i).relief())
                .boxed()
                .max(Comparator.comparingDouble(change::applyAsDouble));
        if (largest.isEmpty()) {
            return;
        }
        int i = largest.get();
        String place = Places.describe(wanted.get(i).disc().centre(), samples.metric(), job);
        // With a covariate, the fit is one of residuals, whose values would mean nothing to the user.
        String amount = samples.columns().covariateCount() > 0
                ? String.format(Locale.ROOT, "by %.6g", change.applyAsDouble(i))
                : String.format(Locale.ROOT, "from %.6g to %.6g", unlimited[i], limited[i]);
        job.note(
                side == Side.FLOOR
                        ? "Raised voids to the level of their rims, as if they were lakes: most at %s, %s. If that is a crater or a hollow, use the method auto:voids=spline."
                        : "Lowered voids to the level of their rims, as if they were plateaus: most at %s, %s. If that is a summit, use the method auto:voids=floor.",
                place,
                amount);
    }

    private static double[] valuesAtCentres(ScalarField field, List<Limit> limits) {
        Points centres = new Points(limits.size());
        limits.forEach(limit -> centres.add(limit.disc().centre()));
        double[] values = new double[centres.size];
        field.evaluate(centres, values, new Scratch());
        return values;
    }
}
