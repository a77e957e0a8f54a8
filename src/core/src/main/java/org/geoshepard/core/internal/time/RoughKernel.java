package org.geoshepard.core.internal.time;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.option.Options;

/**
 * A method for all moments that passes through the stations. One moment cannot tell the local climate of a station from
 * noise, and smooths both away, though only noise should be. Where departures persist, a power variogram that is steep at
 * the origin takes the place of the nugget.
 */
public final class RoughKernel {

    /** The trials whose other options are tried with the kernel. A judgement of time. */
    private static final int CANDIDATES = 5;

    /** The folds of each trial that are left out. */
    private static final int FOLDS = 4;

    /** The options that hold for one moment only, unless they were given. */
    private static final List<String> OF_ONE_MOMENT =
            List.of("covariatemin", "covariatemax", "robust", "threshold", "deviation");

    /** The options that the kernel replaces. */
    private static final List<String> KERNEL =
            List.of("kernel", "power", "shape", "smoothing", "nugget", "anisotropy", "edges", "profiles");

    /** On Colorado these predict within 2 % of the best smoothing. The last is nearly a pure nugget. */
    private static final List<Double> POWERS = List.of(1.0, 0.5, 0.25, 0.1);

    /** The core radius, in typical gaps. The surface overshoots between two stations within it: at 0.1, by 6 degrees on Colorado. */
    private static final double CORE = 1e-4;

    /** What an error at a missing station counts for, against one elsewhere. It gives up at most about 8 % there. A judgement. */
    private static final double STATION_WEIGHT = 0.25;

    private RoughKernel() {}

    /**
     * The method, unless it predicts too much worse between the stations than the choices of the trials do. It is not
     * tried if an option of the kernel was given, or if the samples state their errors.
     *
     * @param auto the method string that was requested
     * @param persistent the fraction of the squared error that persists from moment to moment
     */
    public static Optional<String> choose(String auto, List<Trial> trials, double persistent, Job job) {
        if (persistent == 0
                || KERNEL.stream().anyMatch(option -> hasOption(auto, option))
                || trials.get(0).problem().samples().columns().hasErrors()) {
            return Optional.empty();
        }
        Job step = job.part(0, 0);
        double limit = meanOf(trials, trial -> trial.residualsOf(trial.method(), FOLDS, step))
                + STATION_WEIGHT * persistent * meanOf(trials, trial -> trial.misfit(step));
        return candidates(auto, trials)
                .map(method -> Map.entry(method, meanOf(trials, trial -> trial.residualsOf(method, FOLDS, step))))
                .filter(candidate -> candidate.getValue() < limit)
                .min(Map.Entry.comparingByValue())
                .map(best -> withRobust(best.getKey(), auto));
    }

    private static Stream<String> candidates(String auto, List<Trial> trials) {
        String shape = Options.format(RadialModel.rounded(
                1 / (CORE * trials.get(0).problem().spacing().typicalGap())));
        List<String> dropped = Stream.concat(KERNEL.stream(), OF_ONE_MOMENT.stream())
                .filter(option -> !hasOption(auto, option))
                .toList();
        return trials.stream()
                .limit(CANDIDATES)
                .map(trial -> Options.without(trial.method(), dropped))
                .distinct()
                .flatMap(rest -> POWERS.stream()
                        .map(power -> rest.replaceFirst(
                                "^[^:]*",
                                "$0:kernel=multiquadric:power=" + Options.format(power) + ":shape=" + shape
                                        + ":smoothing=0")));
    }

    /** Any moment may have blunders, whether or not the trials had. */
    private static String withRobust(String method, String auto) {
        boolean isRobust = new Options(auto).flag("robust").orElse(true);
        return isRobust && !hasOption(method, "robust") ? method + ":robust=true" : method;
    }

    private static boolean hasOption(String method, String option) {
        return !Options.without(method, List.of(option)).equals(method);
    }

    /** The exponent, 1.5, is that of {@code auto}, and keeps a few blunders from deciding. */
    private static double meanOf(List<Trial> trials, Function<Trial, double[]> residuals) {
        return trials.stream()
                .map(residuals)
                .flatMapToDouble(DoubleStream::of)
                .filter(Double::isFinite)
                .map(residual -> Math.abs(residual) * Math.sqrt(Math.abs(residual)))
                .average()
                .orElse(0);
    }
}
