package org.geoshepard.core.internal.opencl;

import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Space;

/** Random positions on a square kilometre far from the origin. */
@SuppressWarnings("ArrayRecordComponent") // Instances are never compared.
record TestPoints(double[] x, double[] y) {
    static final double WEST = 500_000;
    static final double SOUTH = 5_000_000;

    /** Heights in metres, with detail finer than the gaps between a few hundred samples. */
    static final DoubleBinaryOperator TERRAIN = (x, y) -> 900
            + 200 * Math.sin(x / 130) * Math.cos(y / 170)
            + 20 * Math.sin((x + 2 * y) / 31)
            + 3 * Math.sin(x / 3.1) * Math.sin(y / 2.3);

    static TestPoints random(int count, long seed) {
        Random random = new Random(seed);
        return new TestPoints(
                random.doubles(count, WEST, WEST + 1000).toArray(),
                random.doubles(count, SOUTH, SOUTH + 1000).toArray());
    }

    double[] valuesOf(DoubleBinaryOperator field) {
        return IntStream.range(0, x.length)
                .mapToDouble(i -> field.applyAsDouble(x[i], y[i]))
                .toArray();
    }

    double[] valuesOf(Fit fit) {
        return fit.surface().valuesAt(x, y);
    }

    Samples samplesOf(DoubleBinaryOperator field) {
        Samples.Builder samples = Samples.in(Space.PLANE);
        for (int i = 0; i < x.length; i++) {
            samples.add(x[i], y[i], field.applyAsDouble(x[i], y[i]));
        }
        return samples.build(Job.unmonitored());
    }
}
