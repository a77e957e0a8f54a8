package org.geoshepard.core.surface;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Vector;

/** Prints the table of accuracy and time in the manual. The arguments are the folder of the open cases, and methods. */
final class MethodsBenchmark {
    private static final double EARTH_RADIUS = 6_371_000;
    private static final double NOISE = 0.03;

    private MethodsBenchmark() {}

    public static void main(String[] arguments) {
        Path cases = Path.of(arguments[0]);
        for (String method : Arrays.asList(arguments).subList(1, arguments.length)) {
            List<Supplier<Double>> columns = List.of(
                    () -> onFranke(method, Domain.SQUARE, 0),
                    () -> onFranke(method, Domain.SQUARE, NOISE),
                    () -> onFranke(method, Domain.CUBE, 0),
                    () -> onCase(method, Space.PLANE, cases.resolve("mountain-random")),
                    () -> onCase(method, Space.PLANE, cases.resolve("hills-tracks")),
                    () -> onCase(method, Space.sphere(EARTH_RADIUS), cases.resolve("world-temperature")),
                    () -> seconds(method, 10_000),
                    () -> seconds(method, 100_000));
            System.out.println(columns.stream()
                    .map(MethodsBenchmark::cell)
                    .collect(Collectors.joining(" | ", "| `" + method + "` | ", " |")));
        }
    }

    /** A method that refuses a space has no figure there. */
    private static String cell(Supplier<Double> measure) {
        try {
            double value = measure.get();
            return value < 0.01
                    ? String.format(Locale.ROOT, "%.1e", value).replace("e-0", "e-")
                    : BigDecimal.valueOf(value).round(new MathContext(3)).toPlainString();
        } catch (BadInputException e) {
            return "-";
        }
    }

    private static double onFranke(String method, Domain domain, double noise) {
        Random random = new Random(1);
        ToDoubleFunction<Vector> truth = Franke.in(domain);
        ScalarField field =
                domain.fit(method, domain.halton(10_000), p -> truth.applyAsDouble(p) + noise * random.nextGaussian());
        return Domain.rmse(field, domain.random(10_000, 2), truth);
    }

    private static double onCase(String method, Space space, Path folder) {
        return Scatter.rmse(
                Scatter.fit(method, space, Scatter.read(folder.resolve("points.csv"))),
                Scatter.read(folder.resolve("check.csv")));
    }

    /** The processor time, over all threads, to fit samples and evaluate ten cells for each. */
    private static double seconds(String method, int count) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        List<double[]> rows = Domain.SQUARE.halton(count).stream()
                .map(p -> new double[] {p.x(), p.y(), Franke.in(Domain.SQUARE).applyAsDouble(p)})
                .toList();
        long start = system.getProcessCpuTime();
        Surface surface = Scatter.fit(method, rows);
        int side = (int) Math.sqrt(10.0 * count);
        Grid.of(surface, new GridSpec(0, 1, 1.0 / side, 1.0 / side, side, side), Locator.IDENTITY, Job.unmonitored());
        return (system.getProcessCpuTime() - start) / 1e9;
    }
}
