package org.geoshepard.core.internal.selection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.kernel.Multiquadric;

/**
 * Finds the multiquadric that does best in the trials. Three settings each have a ladder of values. The search tries a few
 * starts that stand for kinds of data, and walks from the best to better neighbours until there is none.
 */
public final class ModelSearch {

    /** From rough, as rain gauges and soundings are, to smooth, as rolling terrain is. */
    private static final double[] POWERS = {1, 1.5, 2.5, 3};

    /** The radius within which the kernel is rounded, in typical gaps. Wide rounding suits analytic fields. */
    private static final double[] ROUNDINGS = {1e-4, 0.01, 0.25, 0.5, 1, 2, 4, 8, 16, 32, 64, 128};

    /** The variance of the noise, over the growth of the unrounded kernel across a typical gap. */
    private static final double[] NOISES = {1e-12, 1e-10, 1e-8, 1e-6, 1e-4, 0.003, 0.03, 0.2, 1, 5, 25, 125, 1000};

    /** Each rung of noise below this must win by {@link #CAUTION}: it can go badly wrong where no trial looked. */
    private static final int SAFE_NOISE = 7;

    /** Each rung of rounding below this must too, as it leaves cones at the samples. */
    private static final int NARROWEST_SAFE_ROUNDING = 3;

    private static final double CAUTION = 1.004;

    /** Each rung of rounding above this must win by {@link #FLAT_CAUTION}: a flat kernel swings wildly beyond the samples. */
    private static final int WIDEST_SAFE_ROUNDING = 5;

    private static final double FLAT_CAUTION = 1.05;

    /** On contours, each rung of power below this must win by {@link #ROUGH_CAUTION}: a rough kernel beads the lines. */
    private static final int SAFE_POWER = 2;

    private static final double ROUGH_CAUTION = 1.02;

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

    private final BufferedCrossValidation trials;
    private final double gap;
    private final OptionalDouble smoothing;
    private final boolean onContours;
    private final Map<Setting, Double> scores = new LinkedHashMap<>();

    public ModelSearch(BufferedCrossValidation trials, double gap, OptionalDouble smoothing, boolean onContours) {
        this.onContours = onContours;
        this.trials = trials;
        this.gap = gap;
        this.smoothing = smoothing;
    }

    public RadialModel run(Job job) {
        if (trials.isEmpty()) {
            return new RadialModel(new Multiquadric(1.5), RadialModel.rounded(2 / gap), smoothing.orElse(0), 1);
        }
        double remaining = 1;
        Setting best = STARTS.get(0);
        for (List<Setting> round = untried(STARTS); !round.isEmpty(); round = untried(neighboursOf(best))) {
            double[] errors = trials.errors(
                    round.stream().map(this::modelOf).toList(), job.part(1 - remaining, 1 - remaining / 2));
            for (int i = 0; i < errors.length; i++) {
                scores.put(round.get(i), errors[i] * handicapOf(round.get(i)));
            }
            best = Collections.min(scores.entrySet(), Map.Entry.comparingByValue())
                    .getKey();
            remaining /= 2;
        }
        return modelOf(best);
    }

    /** The least error among the starts, which is a quick measure of how predictable the samples are. */
    double errorOfStarts(Job job) {
        return Arrays.stream(trials.errors(STARTS.stream().map(this::modelOf).toList(), job))
                .min()
                .orElseThrow();
    }

    private double handicapOf(Setting setting) {
        return Math.pow(
                        CAUTION,
                        Math.max(0, SAFE_NOISE - setting.noise)
                                + Math.max(0, NARROWEST_SAFE_ROUNDING - setting.rounding))
                * Math.pow(FLAT_CAUTION, Math.max(0, setting.rounding - WIDEST_SAFE_ROUNDING))
                * Math.pow(ROUGH_CAUTION, onContours ? Math.max(0, SAFE_POWER - setting.power) : 0);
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
                RadialModel.rounded(1 / (rounding * gap)),
                smoothing.orElse(RadialModel.rounded(NOISES[setting.noise] / Math.pow(rounding, power))),
                1);
    }
}
