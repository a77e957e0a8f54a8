package org.geoshepard.core.internal.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Multiquadric;
import org.geoshepard.core.internal.fit.RadialModel;

/**
 * Finds the multiquadric that does best in the trials. Three settings each have a ladder of values. The search tries a few
 * starts that stand for kinds of data, and walks from the best to better neighbours until there is none.
 */
final class ModelSearch {

    /** From rough, as rain gauges and soundings are, to smooth, as rolling terrain is. */
    private static final double[] POWERS = {1, 1.5, 2.5, 3};

    /** The radius within which the kernel is rounded, in typical gaps. Wide rounding suits analytic fields. */
    private static final double[] ROUNDINGS = {1e-4, 0.01, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 128};

    /** The variance of the noise, over the growth of the unrounded kernel across a typical gap. */
    private static final double[] NOISES = {1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 0.003, 0.03, 0.2, 1, 5, 25, 125, 1000};

    /**
     * Each rung of noise below this one, and of rounding below the next, must earn its place by {@link #CAUTION}. Too
     * little smoothing can go badly wrong where no trial looked, and too little rounding leaves cones at the samples.
     */
    private static final int SAFE_NOISE = 7;

    private static final int SAFE_ROUNDING = 3;
    private static final double CAUTION = 1.004;

    /** On contours, each rung of power below this counts as several risks: a rough kernel beads the lines. */
    private static final int CONTOUR_POWER = 2;

    private static final int CONTOUR_CAUTION = 5;

    /** A rung of each ladder. */
    private record Setting(int power, int rounding, int noise) {}

    private static final List<Setting> STARTS = List.of(
            new Setting(1, 3, 5),
            new Setting(0, 4, 7),
            new Setting(0, 4, 5),
            new Setting(2, 3, 5),
            new Setting(2, 2, 9),
            new Setting(1, 1, 7),
            new Setting(3, 7, 3),
            new Setting(0, 9, 1));

    private final Trials trials;
    private final double gap;
    private final OptionalDouble smoothing;
    private final boolean onContours;
    private final Map<Setting, Double> scores = new LinkedHashMap<>();

    ModelSearch(Trials trials, double gap, OptionalDouble smoothing, boolean onContours) {
        this.onContours = onContours;
        this.trials = trials;
        this.gap = gap;
        this.smoothing = smoothing;
    }

    RadialModel run(Job job) {
        if (trials.isEmpty()) {
            return new RadialModel(new Multiquadric(1.5), RadialOptions.rounded(2 / gap), smoothing.orElse(0), 1);
        }
        double remaining = 1;
        Setting best = STARTS.get(0);
        for (List<Setting> round = untried(STARTS); !round.isEmpty(); round = untried(neighboursOf(best))) {
            double[] errors = trials.errors(
                    round.stream().map(this::modelOf).toList(), job.part(1 - remaining, 1 - remaining / 2));
            for (int i = 0; i < errors.length; i++) {
                scores.put(round.get(i), errors[i] * Math.pow(CAUTION, riskOf(round.get(i))));
            }
            best = Collections.min(scores.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            remaining /= 2;
        }
        return modelOf(best);
    }

    private int riskOf(Setting setting) {
        int roughness = onContours ? CONTOUR_CAUTION * Math.max(0, CONTOUR_POWER - setting.power) : 0;
        return roughness + Math.max(0, SAFE_NOISE - setting.noise) + Math.max(0, SAFE_ROUNDING - setting.rounding);
    }

    /** One rung along each ladder, and along the valleys in which one setting makes up for another. */
    private static List<Setting> neighboursOf(Setting at) {
        List<Setting> neighbours = new ArrayList<>();
        for (int step : new int[] {-1, 1}) {
            neighbours.add(new Setting(at.power + step, at.rounding, at.noise));
            neighbours.add(new Setting(at.power, at.rounding + step, at.noise));
            neighbours.add(new Setting(at.power, at.rounding, at.noise + step));
            neighbours.add(new Setting(at.power + step, at.rounding - step, at.noise));
            neighbours.add(new Setting(at.power + step, at.rounding, at.noise + step));
            neighbours.add(new Setting(at.power, at.rounding + step, at.noise - step));
        }
        return neighbours;
    }

    private List<Setting> untried(List<Setting> settings) {
        return settings.stream()
                .map(setting ->
                        smoothing.isPresent() ? new Setting(setting.power, setting.rounding, SAFE_NOISE) : setting)
                .filter(setting -> isRung(setting.power, POWERS)
                        && isRung(setting.rounding, ROUNDINGS)
                        && isRung(setting.noise, NOISES)
                        && !scores.containsKey(setting))
                .distinct()
                .toList();
    }

    private static boolean isRung(int index, double[] ladder) {
        return index >= 0 && index < ladder.length;
    }

    private RadialModel modelOf(Setting setting) {
        double power = POWERS[setting.power];
        double rounding = ROUNDINGS[setting.rounding];
        return new RadialModel(
                new Multiquadric(power),
                RadialOptions.rounded(1 / (rounding * gap)),
                smoothing.orElse(RadialOptions.rounded(NOISES[setting.noise] / Math.pow(rounding, power))),
                1);
    }
}
