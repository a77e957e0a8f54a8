package org.geoshepard.core.internal.selection;

import static org.geoshepard.core.internal.selection.ParameterGrid.free;
import static org.geoshepard.core.internal.selection.ParameterGrid.penalised;
import static org.geoshepard.core.internal.selection.Penalty.FLAT_KERNEL;
import static org.geoshepard.core.internal.selection.Penalty.OVERFITTING;
import static org.geoshepard.core.internal.selection.Penalty.ROUGH_ON_CONTOURS;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.kernel.Multiquadric;

/**
 * A point in the search space of {@link ModelSearch}: a generalised multiquadric and a nugget, free of units.
 *
 * @param power the exponent of the kernel far from its centre; below 2, that of a power variogram
 * @param coreRadius the reciprocal of the shape parameter, in typical gaps; within it the kernel is parabolic
 * @param nugget the variance of the noise, relative to the growth of the pure power law across one typical gap
 */
record Candidate(double power, double coreRadius, double nugget) {

    /**
     * From rough to smooth: 1 is selected for rain gauges and soundings, 1.5 for urban LiDAR and 2.5 for hills and
     * mountains. {@link Multiquadric} computes all four with square roots alone.
     */
    private static final ParameterGrid POWERS = new ParameterGrid(
            penalised(1, ROUGH_ON_CONTOURS, 2), penalised(1.5, ROUGH_ON_CONTOURS, 1), free(2.5), free(3));

    /**
     * The nine cases select 0.25 to 2. Large radii suit analytic fields: Franke's function on 1,000 points takes 32.
     */
    private static final ParameterGrid CORE_RADII = new ParameterGrid(
            penalised(1e-4, OVERFITTING, 3),
            penalised(0.01, OVERFITTING, 2),
            penalised(0.25, OVERFITTING, 1),
            free(0.5),
            free(1),
            free(2),
            penalised(4, FLAT_KERNEL, 1),
            penalised(8, FLAT_KERNEL, 2),
            penalised(16, FLAT_KERNEL, 3),
            penalised(32, FLAT_KERNEL, 4),
            penalised(64, FLAT_KERNEL, 5),
            penalised(128, FLAT_KERNEL, 6));

    /** The nine cases select 0.003 to 5. The tiny values only regularise flat kernels on exact data. */
    private static final ParameterGrid NUGGETS = new ParameterGrid(
            penalised(1e-12, OVERFITTING, 7),
            penalised(1e-10, OVERFITTING, 6),
            penalised(1e-8, OVERFITTING, 5),
            penalised(1e-6, OVERFITTING, 4),
            penalised(1e-4, OVERFITTING, 3),
            penalised(0.003, OVERFITTING, 2),
            penalised(0.03, OVERFITTING, 1),
            free(0.2),
            free(1),
            free(5),
            free(25),
            free(125),
            free(1000));

    /** Stands in for the nugget when the user gives the smoothing. It must be free of penalties. */
    private static final double NEUTRAL_NUGGET = 0.2;

    /**
     * The penalty on each unit of power above 2 with a large nugget, times the number of trials. A few noisy samples
     * favour such a kernel by chance, and it carries a slope far beyond them. On 80 or 124 samples of four metals in
     * the Meuse soil it lowers the RMSE by 7 % on average and by up to a quarter. On terrain it changes it by -1.4 to +0.1 %.
     */
    private static final double SMOOTH_ON_NOISE = 8;

    /** Midway between rough and smooth: the first start, and the model when there are too few samples to search. */
    static final Candidate MODERATE = new Candidate(1.5, 0.5, 0.003);

    /** What most surveys of profiles and cross-sections select, or nearly. */
    static final Candidate ON_PROFILES = new Candidate(1, 0.25, 0.003);

    private static final Candidate ROUGH_NOISY = new Candidate(1, 1, 0.2);
    private static final Candidate ROUGH_PRECISE = new Candidate(1, 1, 0.003);
    private static final Candidate SMOOTH_PRECISE = new Candidate(2.5, 0.5, 0.003);
    private static final Candidate SMOOTH_NOISY = new Candidate(2.5, 0.25, 5);
    private static final Candidate POWER_LAW = new Candidate(1.5, 0.01, 0.2);
    private static final Candidate ANALYTIC = new Candidate(3, 8, 1e-6);
    private static final Candidate ANALYTIC_FLAT = new Candidate(1, 32, 1e-10);

    /**
     * One start for each kind of data, as the error has local minima. The first wins a tie. From that alone, the
     * mountain contours have 1.6 % more RMSE, and the other eight cases are within 0.3 %.
     */
    static final List<Candidate> STARTS = List.of(
            MODERATE, ROUGH_NOISY, ROUGH_PRECISE, SMOOTH_PRECISE, SMOOTH_NOISY, POWER_LAW, ANALYTIC, ANALYTIC_FLAT);

    /** One step along each grid, and along the valleys in which one parameter compensates for another. */
    List<Candidate> neighbours() {
        return Stream.of(-1, 1)
                .flatMap(step -> Stream.of(
                        moved(step, 0, 0),
                        moved(0, step, 0),
                        moved(0, 0, step),
                        moved(step, -step, 0),
                        moved(step, 0, step),
                        moved(0, step, -step)))
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<Candidate> moved(int powerStep, int radiusStep, int nuggetStep) {
        OptionalDouble newPower = POWERS.next(power, powerStep);
        OptionalDouble newRadius = CORE_RADII.next(coreRadius, radiusStep);
        OptionalDouble newNugget = NUGGETS.next(nugget, nuggetStep);
        return newPower.isPresent() && newRadius.isPresent() && newNugget.isPresent()
                ? Optional.of(new Candidate(newPower.getAsDouble(), newRadius.getAsDouble(), newNugget.getAsDouble()))
                : Optional.empty();
    }

    Candidate withNeutralNugget() {
        return new Candidate(power, coreRadius, NEUTRAL_NUGGET);
    }

    /** The factor on the cross-validation error of so many trials, 1 or more. */
    double penalty(boolean onContours, int trials) {
        List<Penalty> incurred = Stream.of(
                        POWERS.penaltiesOf(power), CORE_RADII.penaltiesOf(coreRadius), NUGGETS.penaltiesOf(nugget))
                .flatMap(List::stream)
                .filter(penalty -> onContours || penalty != ROUGH_ON_CONTOURS)
                .toList();
        double product = power > 2 && nugget >= 1 && !onContours ? 1 + SMOOTH_ON_NOISE * (power - 2) / trials : 1;
        for (Penalty penalty : Penalty.values()) {
            product *= penalty.applied(Collections.frequency(incurred, penalty));
        }
        return product;
    }

    /** The isotropic model in ground units, for a typical gap. A smoothing that is given replaces the nugget. */
    RadialModel toModel(double gap, OptionalDouble smoothing) {
        return new RadialModel(
                new Multiquadric(power),
                RadialModel.rounded(1 / (coreRadius * gap)),
                smoothing.orElse(RadialModel.rounded(nugget / Math.pow(coreRadius, power))),
                1);
    }
}
