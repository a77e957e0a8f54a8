package org.geoshepard.bench;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.geoshepard.bench.data.AccuracyCase;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Space;
import org.jspecify.annotations.Nullable;

/** The error and processor time of interpolation methods: the table in {@code docs/methods.md}. */
final class MethodBenchmark {
    private static final double EARTH_RADIUS = 6_371_000;
    private static final double NOISE = 0.03;
    private static final int CELLS_PER_SAMPLE = 10;

    /** Keeps the smallest size factors from leaving too few samples to fit. */
    private static final int MIN_SAMPLES = 100;

    private record Column(String heading, ToDoubleFunction<Method> measure) {
        /** NaN if the method does not apply, as in a space that it does not support. */
        double of(Method method) {
            try {
                return measure.applyAsDouble(method);
            } catch (BadInputException e) {
                return Double.NaN;
            }
        }
    }

    private MethodBenchmark() {}

    /** With a folder of {@code cases}, three columns of real data are added, which the size factor does not scale. */
    static void compare(List<String> methods, @Nullable Path cases, double size, int repeats, Report report) {
        List<Column> columns = columns(cases, Math.max(MIN_SAMPLES, (int) Math.round(1e4 * size)), repeats);
        report.table(
                "Methods: RMSE, and processor time by number of samples",
                Stream.concat(Stream.of("Method"), columns.stream().map(Column::heading))
                        .toArray(String[]::new));
        for (String name : methods) {
            Method method = Method.parse(name);
            report.row(
                    Stream.concat(Stream.of("`" + name + "`"), columns.stream().map(column -> column.of(method)))
                            .toArray());
        }
    }

    private static List<Column> columns(@Nullable Path cases, int count, int repeats) {
        List<Column> columns = new ArrayList<>();
        columns.add(new Column("Smooth", AccuracyCase.franke(Space.PLANE, count, 0)::rmse));
        columns.add(new Column("Noisy", AccuracyCase.franke(Space.PLANE, count, NOISE)::rmse));
        columns.add(new Column("Volume", AccuracyCase.franke(Space.PLANE.withHeights(), count, 0)::rmse));
        if (cases != null) {
            Space earth = Space.sphere(EARTH_RADIUS);
            columns.add(
                    new Column("Terrain, m", AccuracyCase.read(Space.PLANE, cases.resolve("mountain-random"))::rmse));
            columns.add(new Column("Tracks, m", AccuracyCase.read(Space.PLANE, cases.resolve("hills-tracks"))::rmse));
            columns.add(
                    new Column("Sphere, deg C", AccuracyCase.read(earth, cases.resolve("world-temperature"))::rmse));
        }
        columns.add(timeColumn(count, repeats));
        columns.add(timeColumn(10 * count, repeats));
        return columns;
    }

    private static Column timeColumn(int count, int repeats) {
        AccuracyCase smooth = AccuracyCase.franke(Space.PLANE, count, 0);
        return new Column(
                Report.count(count) + ", s",
                method -> Stopwatch.median(DoubleStream.generate(() -> processorSeconds(method, smooth))
                        .limit(repeats)
                        .toArray()));
    }

    /** The time, summed over all threads, to fit the samples and evaluate a grid on the unit square. */
    private static double processorSeconds(Method method, AccuracyCase data) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        int side = (int) Math.sqrt((double) CELLS_PER_SAMPLE * data.samples().size());
        GridSpec cells = new GridSpec(0, 1, 1.0 / side, 1.0 / side, side, side);
        long start = system.getProcessCpuTime();
        Grid.of(data.fit(method), cells, Locator.IDENTITY, Job.unmonitored());
        return (system.getProcessCpuTime() - start) / 1e9;
    }
}
