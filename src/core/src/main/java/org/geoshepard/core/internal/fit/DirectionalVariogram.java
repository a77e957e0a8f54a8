package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Frame;

/**
 * Estimates the geometric anisotropy of some samples from the differences between all pairs of them. The model is a power
 * variogram, and the measure of fit the composite likelihood of Curriero and Lele (1999). It takes
 * no linear solve, and unlike the full likelihood it is not ruled by the close neighbours along a profile.
 *
 * <p>The estimate is the mean of the candidates, as tensors, weighted by their likelihood. Where the direction is
 * uncertain, the ratio thus falls towards 1.
 */
final class DirectionalVariogram {

    /** A ratio of 20 needs its direction to within about 3 degrees. The rows and diagonals of a grid fall in the middle of a class. */
    private static final int DIRECTIONS = 60;

    private static final double[] RATIOS = {1, 1.5, 2, 3, 5, 8, 13, 20, 32};

    /** The exponent of the variogram. The mean RMSE is about 4 % higher with 1, and the same with 2. */
    private static final double POWER = 1.5;

    /** The pairs share their samples, and count as this many independent ones. The mean RMSE is the same with 50. */
    private static final double EFFECTIVE_PAIRS = 20;

    /** For each ratio, the reciprocal of the variogram at unit distance in each direction from the long axis. */
    private static final double[][] RECIPROCALS = table((ratio, angle) -> 1 / model(ratio, angle));

    private static final double[][] LOG_MODELS = table((ratio, angle) -> Math.log(model(ratio, angle)));

    /** A prime, so that no offset on a grid falls between two steps. */
    private static final int TURN_STEPS = 1021;

    /** The direction of an offset with north at least 0, by east / (|east| + north). An arc tangent would take most of the time. */
    private static final int[] CLASSES = IntStream.rangeClosed(0, 2 * TURN_STEPS)
            .mapToDouble(step -> (step + 0.5) / TURN_STEPS - 1)
            .mapToInt(turn ->
                    (int) Math.round(Math.atan2(1 - Math.abs(turn), turn) * DIRECTIONS / Math.PI) % DIRECTIONS)
            .toArray();

    private final double spacing;

    /** For each direction, the weight of its pairs, and their weighted squared differences scaled to unit distance. */
    private final double[] weights = new double[DIRECTIONS];

    private final double[] squares = new double[DIRECTIONS];

    /** Pairs further apart than the spacing count less. */
    DirectionalVariogram(double spacing) {
        this.spacing = spacing;
    }

    private static double model(double ratio, double angle) {
        double along = Math.pow(Math.cos(angle), 2);
        return Math.pow(along / ratio + (1 - along) * ratio, POWER / 2);
    }

    private static double[][] table(DoubleBinaryOperator entry) {
        return Arrays.stream(RATIOS)
                .mapToObj(ratio -> IntStream.range(0, DIRECTIONS)
                        .mapToDouble(direction -> entry.applyAsDouble(ratio, angleOf(direction)))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double angleOf(int direction) {
        return Math.PI * direction / DIRECTIONS;
    }

    /** Adds a pair, by its offset east and north and the difference of its values. */
    void add(double east, double north, double difference, double weight) {
        double lag = Math.sqrt(east * east + north * north) / spacing;
        if (lag > 0) {
            double turn = (north < 0 ? -east : east) / (Math.abs(east) + Math.abs(north));
            int direction = CLASSES[(int) (TURN_STEPS * (1 + turn))];
            double share = weight / (lag > 1 ? lag * lag : 1);
            weights[direction] += share;
            squares[direction] += share * difference * difference / (lag * Math.sqrt(lag));
        }
    }

    /** The anisotropy, in the frame of the offsets. */
    Ellipse ellipseIn(Frame frame) {
        double total = Arrays.stream(weights).sum();
        double totalSquares = Arrays.stream(squares).sum();
        if (!(totalSquares > 0 && Double.isFinite(totalSquares))) {
            return new Ellipse(frame, 1);
        }
        double trace = 0;
        double cosine = 0;
        double sine = 0;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            double excess = 0;
            for (int k = 0; k < RATIOS.length; k++) {
                double likelihood = likelihood(k, direction, total, totalSquares);
                trace += likelihood * (RATIOS[k] + 1 / RATIOS[k]);
                excess += likelihood * (RATIOS[k] - 1 / RATIOS[k]);
            }
            cosine += excess * Math.cos(2 * angleOf(direction));
            sine += excess * Math.sin(2 * angleOf(direction));
        }
        double excess = Math.hypot(cosine, sine);
        return new Ellipse(frame.rotated(Math.atan2(sine, cosine) / 2), Math.sqrt((trace + excess) / (trace - excess)));
    }

    /** That of a candidate with its best scale, over that of isotropy. */
    private double likelihood(int ratio, int longAxis, double total, double totalSquares) {
        double logs = 0;
        double scale = 0;
        for (int direction = 0; direction < DIRECTIONS; direction++) {
            int turn = direction < longAxis ? direction - longAxis + DIRECTIONS : direction - longAxis;
            logs += weights[direction] * LOG_MODELS[ratio][turn];
            scale += squares[direction] * RECIPROCALS[ratio][turn];
        }
        return Math.exp(-EFFECTIVE_PAIRS * (logs / total + Math.log(scale / totalSquares)));
    }
}
