package org.geoshepard.core.internal.time;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.robust.RobustStage;

/**
 * Chooses one method for all moments: of those that {@code auto} chooses for a few, the one that predicts best. That is
 * steadier than a choice from each moment alone, and much faster.
 */
public final class CommonModel {
    /** The moments for which {@code auto} chooses. A judgement of time. */
    public static final int CANDIDATES = 5;

    /** The folds of each trial that are left out. */
    private static final int FOLDS = 4;

    /** The options that hold for one moment only, unless they were given. */
    private static final List<String> OF_ONE_MOMENT =
            List.of("covariatemin", "covariatemax", "robust", "threshold", "deviation");

    /** The options that cost much time and hardly change which candidate is best. */
    private static final List<String> COSTLY = List.of("anisotropy", "edges", "robust", "threshold", "deviation");

    /** The options that a rough kernel replaces. It is not tried if one was given, or if the samples state their errors. */
    private static final List<String> KERNEL =
            List.of("kernel", "power", "shape", "smoothing", "nugget", "anisotropy", "edges", "profiles");

    /** Power variograms this steep at the origin stand in for a nugget. On Colorado they predict within 2 % of the best smoothing. */
    private static final List<Double> ROUGH_POWERS = List.of(1.0, 0.5, 0.25);

    /** Their core radius, in typical gaps. */
    private static final double ROUGH_CORE = 0.1;

    /** What an error at a missing station counts for, against one elsewhere. It gives up at most about 8 % there. A judgement. */
    private static final double STATION_WEIGHT = 0.25;

    private final String requested;
    private final List<Trial> trials;
    private final Map<String, Double> errors = new HashMap<>();

    /** @param requested the method string of {@code auto} */
    public CommonModel(String requested, List<Trial> trials) {
        this.requested = requested;
        this.trials = trials;
    }

    /** The method that best predicts where there is no station. */
    public String choose(Interpolator auto, Job job) {
        int count = Math.min(CANDIDATES, trials.size());
        List<String> dropped = OF_ONE_MOMENT.stream()
                .filter(option -> !hasOption(requested, option))
                .toList();
        List<String> candidates = IntStream.range(0, count)
                .mapToObj(i -> auto.fit(
                                trials.get(i).problem(),
                                job.part(0.6 * i / count, 0.6 * (i + 1) / count).quiet())
                        .method())
                .map(method -> Options.without(method, dropped))
                .distinct()
                .toList();
        String best = Collections.min(
                candidates, Comparator.comparingDouble(candidate -> errorOf(candidate, job.part(0.6, 0.6))));
        // Any moment may have blunders, whether or not the trials had.
        boolean isRobust = RobustStage.of(new Options(requested), true)
                .robust()
                .orElseGet(() -> !new Options(best).flag("contours").orElse(false));
        return isRobust && !hasOption(best, "robust") ? best + ":robust=true" : best;
    }

    /**
     * The method that was chosen, or a rough one that passes through the stations. One moment cannot tell the local climate
     * of a station from noise, and smooths both away, though only noise should be.
     *
     * @param persistent the fraction of the squared error that persists from moment to moment
     */
    public String keepingDepartures(String chosen, double persistent, Job job) {
        if (persistent == 0
                || KERNEL.stream().anyMatch(option -> hasOption(requested, option))
                || trials.get(0).problem().samples().columns().hasErrors()) {
            return chosen;
        }
        String shape = Options.format(RadialModel.rounded(
                1 / (ROUGH_CORE * trials.get(0).problem().spacing().typicalGap())));
        String rest = Options.without(chosen, KERNEL);
        String rough = ROUGH_POWERS.stream()
                .map(power -> rest.replaceFirst(
                        "^[^:]*",
                        "$0:kernel=multiquadric:power=" + Options.format(power) + ":shape=" + shape + ":smoothing=0"))
                .min(Comparator.comparingDouble(candidate -> errorOf(candidate, job.part(0, 0))))
                .orElseThrow();
        Interpolator smooth = quick(chosen);
        double misfit = meanOf(trials.stream().map(trial -> trial.misfitOf(smooth, job.part(0, 0))));
        return errorOf(rough, job.part(0, 0)) < errorOf(chosen, job.part(0, 0)) + STATION_WEIGHT * persistent * misfit
                ? rough
                : chosen;
    }

    /** A method for trials, which is nearly as good as one that was chosen. */
    public static Interpolator quick(String method) {
        return MethodRegistry.parse(Options.without(method, COSTLY));
    }

    private static boolean hasOption(String method, String option) {
        return !Options.without(method, List.of(option)).equals(method);
    }

    private double errorOf(String candidate, Job job) {
        return errors.computeIfAbsent(
                Options.without(candidate, COSTLY),
                method -> meanOf(trials.stream().map(trial -> trial.residualsOf(quick(method), FOLDS, job))));
    }

    /** The exponent, 1.5, is that of {@code auto}, and keeps a few blunders from deciding. */
    private static double meanOf(Stream<double[]> residuals) {
        return residuals
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .map(residual -> Math.abs(residual) * Math.sqrt(Math.abs(residual)))
                .average()
                .orElse(0);
    }
}
