package org.geoshepard.bench.data;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.random.HaltonSequenceGenerator;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Space;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.core.testing.CsvRows;
import org.geoshepard.core.testing.FrankeFunction;

/** Samples, and check points with true values. Each is a row of x, y, z in a volume only, and the value. */
public record AccuracyCase(Space space, List<double[]> samples, List<double[]> checkPoints) {
    /** Reads {@code points.csv} and {@code check.csv} from a folder. */
    public static AccuracyCase read(Space space, Path folder) {
        return new AccuracyCase(
                space, CsvRows.read(folder.resolve("points.csv")), CsvRows.read(folder.resolve("check.csv")));
    }

    /**
     * Franke's function on Halton points in the unit square or cube, with as many random check points.
     *
     * @param noise the standard deviation of Gaussian noise, which is added to the samples only
     */
    public static AccuracyCase franke(Space space, int count, double noise) {
        HaltonSequenceGenerator halton = new HaltonSequenceGenerator(3, new int[] {2, 3, 5}, null);
        halton.skipTo(0); // Consumes the origin, which the usual sequence omits.
        Random errors = new Random(1);
        Random positions = new Random(2);
        return new AccuracyCase(
                space,
                Stream.generate(() -> frankeRow(space, halton.nextVector(), noise * errors.nextGaussian()))
                        .limit(count)
                        .toList(),
                Stream.generate(() -> frankeRow(space, positions.doubles(3).toArray(), 0))
                        .limit(count)
                        .toList());
    }

    private static double[] frankeRow(Space space, double[] at, double error) {
        return space.isVolume()
                ? new double[] {at[0], at[1], at[2], FrankeFunction.at(at[0], at[1], at[2]) + error}
                : new double[] {at[0], at[1], FrankeFunction.at(at[0], at[1]) + error};
    }

    public Surface fit(Method method) {
        Samples.Builder builder = Samples.in(space);
        for (double[] row : samples) {
            if (space.isVolume()) {
                builder.add(row[0], row[1], row[2], row[3]);
            } else {
                builder.add(row[0], row[1], row[2]);
            }
        }
        return method.fit(builder.build(Job.unmonitored()), Job.unmonitored());
    }

    /** The root mean square error of a method at the check points. */
    public double rmse(Method method) {
        Surface surface = fit(method);
        return Math.sqrt(checkPoints.stream()
                .mapToDouble(row -> space.isVolume()
                        ? surface.valuesAt(new double[] {row[0]}, new double[] {row[1]}, row[2])[0] - row[3]
                        : surface.valueAt(row[0], row[1]) - row[2])
                .map(error -> error * error)
                .average()
                .orElse(Double.NaN));
    }
}
