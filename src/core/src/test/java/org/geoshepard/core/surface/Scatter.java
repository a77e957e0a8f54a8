package org.geoshepard.core.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;

/** Sampling patterns on a square of side 1,000, as rows of x, y and value. */
enum Scatter {
    RANDOM {
        @Override
        double[] location(int i, Random random) {
            return new double[] {1000 * random.nextDouble(), 1000 * random.nextDouble()};
        }
    },
    /** A third spread evenly, and the rest in two clusters, the tighter 100 times as dense along each axis. */
    CLUSTERED {
        @Override
        double[] location(int i, Random random) {
            double spread = i % 3 == 1 ? 30 : 3;
            return i % 3 == 0
                    ? RANDOM.location(i, random)
                    : new double[] {300 * (i % 3) + spread * random.nextGaussian(), 500 + spread * random.nextGaussian()
                    };
        }
    },
    TRACKS {
        @Override
        double[] location(int i, Random random) {
            double along = 1000 * random.nextDouble();
            return new double[] {along, 190 * (i % 6) + along / 20 + random.nextGaussian()};
        }
    },
    /** Full of ties in distance, which round-off must not break. */
    LATTICE {
        @Override
        double[] location(int i, Random random) {
            return new double[] {i % 30 * 34.5, Math.floorDiv(i, 30) * 34.5};
        }
    };

    static final int COUNT = 900;
    static final DoubleBinaryOperator PLANE = (x, y) -> 250 + 0.3 * x - 0.07 * y;
    static final DoubleBinaryOperator HILLS =
            (x, y) -> 500 + 60 * Math.sin(x / 130) * Math.cos(y / 170) + 15 * Math.sin((x + 2 * y) / 61);

    abstract double[] location(int i, Random random);

    List<double[]> rows(long seed, DoubleBinaryOperator field, double noise) {
        Random random = new Random(seed);
        List<double[]> rows = new ArrayList<>();
        for (int i = 0; i < COUNT; i++) {
            double[] at = location(i, random);
            rows.add(new double[] {at[0], at[1], field.applyAsDouble(at[0], at[1]) + noise * random.nextGaussian()});
        }
        return rows;
    }

    static Samples samples(Space space, List<double[]> rows, Job job) {
        Samples.Builder builder = Samples.in(space);
        rows.forEach(row -> builder.add(row[0], row[1], row[2]));
        return builder.build(job);
    }

    static Surface fit(String method, Space space, List<double[]> rows) {
        return Method.parse(method).fit(samples(space, rows, Job.unmonitored()), Job.unmonitored());
    }

    static Surface fit(String method, List<double[]> rows) {
        return fit(method, Space.PLANE, rows);
    }

    static double[] column(List<double[]> rows, int index) {
        return rows.stream().mapToDouble(row -> row[index]).toArray();
    }

    static double[] valuesAt(Surface surface, List<double[]> rows) {
        return surface.valuesAt(column(rows, 0), column(rows, 1));
    }

    static double rmse(Surface surface, List<double[]> truth) {
        double[] values = valuesAt(surface, truth);
        return Math.sqrt(IntStream.range(0, values.length)
                .mapToDouble(i -> Math.pow(values[i] - truth.get(i)[2], 2))
                .average()
                .orElseThrow());
    }
}
