package org.geoshepard.wps.internal.sample;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.parameter.Arguments;

/** Takes the covariate of samples that have none from the raster, and checks that the others agree with it. */
final class CovariateSampling {
    /**
     * The median difference between attribute and raster, in mean absolute deviations of the attribute, that is
     * warned of. It is 0.05 for the heights of the stations in Colorado, 0.48 with their DEM upside down, and 0.16
     * for those of the world on cells of a third of a degree.
     */
    private static final double DOUBTFUL = 0.4;

    /** The same that is refused. Shuffled heights give about 1, and a coarse DEM of a low coast may give more. */
    private static final double IMPOSSIBLE = 10;

    private static final double FEET_PER_METRE = 1 / 0.3048;

    /** The factor within which a median ratio is taken for that of feet to metres. */
    private static final double UNIT_TOLERANCE = 1.25;

    /** Fewer pairs say nothing of the spread of the covariate. */
    private static final int MIN_PAIRS = 5;

    private CovariateSampling() {}

    static void run(CovariateRaster raster, Arguments arguments, Survey survey, Job job) {
        DoubleStream.Builder given = DoubleStream.builder();
        DoubleStream.Builder mapped = DoubleStream.builder();
        long covered = 0;
        long filled = 0;
        long total = 0;
        for (Vertices layer : survey.layers()) {
            job.progress(0);
            // A line has one covariate, but that of a raster differs from vertex to vertex.
            layer.splitTracks();
            double[] x = layer.x().clone();
            double[] y = layer.y().clone();
            survey.extent().project(x, y, invalid -> String.join("", layer.originsOf(i -> i == invalid, 1)));
            double[] values = raster.valuesAt(x, y);
            double[] column = layer.column(new CovariateAttribute(arguments));
            total += column.length;
            for (int i = 0; i < column.length; i++) {
                if (Double.isNaN(values[i])) {
                    continue;
                }
                covered++;
                if (Double.isNaN(column[i])) {
                    column[i] = values[i];
                    filled++;
                } else {
                    given.add(column[i]);
                    mapped.add(values[i]);
                }
            }
        }
        if (covered == 0) {
            throw new BadInputException(
                    "covariate has no value at any sample: it spans %s, and the samples %s. Check the CRS of both.",
                    raster, survey.extent());
        }
        if (2 * covered < total) {
            job.warn(
                    "covariate has a value at only %,d of the %,d samples: it spans %s, and the samples %s.",
                    covered, total, raster, survey.extent());
        }
        if (filled > 0 && arguments.has(CovariateInputs.ATTRIBUTE)) {
            job.count("covariatesFromRaster", filled);
            job.note("Took the covariate of %,d samples from the raster, as covariateAttr is blank there.", filled);
        }
        compare(given.build().toArray(), mapped.build().toArray(), job);
    }

    private static void compare(double[] given, double[] mapped, Job job) {
        if (given.length < MIN_PAIRS) {
            return;
        }
        double centre = median(given.length, i -> given[i]);
        double spread =
                Arrays.stream(given).map(value -> Math.abs(value - centre)).sum() / given.length;
        double difference = median(given.length, i -> Math.abs(mapped[i] - given[i]));
        if (spread == 0) {
            return;
        }
        double ratio = median(given.length, i -> mapped[i] / given[i]);
        String found = String.format(
                Locale.ROOT,
                "covariate and covariateAttr disagree: at the samples their medians are %.4g and %.4g, and they typically differ by %.3g.",
                median(given.length, i -> mapped[i]),
                centre,
                difference);
        boolean isProportional = 2 * median(given.length, i -> Math.abs(mapped[i] - ratio * given[i])) < difference;
        if (isProportional
                && Math.abs(Math.log(Math.max(ratio, 1 / ratio) / FEET_PER_METRE)) < Math.log(UNIT_TOLERANCE)) {
            throw new BadInputException(
                    "%s One seems to be in feet and the other in metres. Convert it, or leave out covariateAttr.",
                    found);
        }
        if (difference > IMPOSSIBLE * spread) {
            throw new BadInputException("%s Give both of one quantity in one unit, or leave out covariateAttr.", found);
        }
        if (difference > DOUBTFUL * spread) {
            job.warn("%s Check that both are of one quantity in one unit, and the CRS of the raster.", found);
        }
    }

    /** Of the finite values, or NaN if there is none. */
    private static double median(int count, IntToDoubleFunction values) {
        double[] sorted = IntStream.range(0, count)
                .mapToDouble(values)
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return sorted.length == 0 ? Double.NaN : sorted[sorted.length / 2];
    }
}
