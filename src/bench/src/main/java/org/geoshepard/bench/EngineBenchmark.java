package org.geoshepard.bench;

import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.geoshepard.bench.data.Distribution;
import org.geoshepard.bench.data.Site;
import org.geoshepard.core.Backend;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Surface;

/** Fitting and evaluation on their own, without files or start-up, in a warmed JVM. */
final class EngineBenchmark {

    /** Choosing a shape parameter per patch makes {@code rbf-pum} slow, so it runs on this fraction of the workload. */
    private static final double RBF_PUM_SIZE_FACTOR = 0.1;

    private record Stages(Stopwatch.Timed<Surface> fitting, Stopwatch.Timed<Grid> evaluation) {

        static Stages of(String method, Site site, Job job, Stopwatch stopwatch) {
            Samples samples = site.samples();
            Stopwatch.Timed<Surface> fitting =
                    stopwatch.time(() -> Method.parse(method).fit(samples, job));
            return new Stages(
                    fitting, stopwatch.time(() -> Grid.of(fitting.result(), site.demCells(), Locator.IDENTITY, job)));
        }
    }

    private EngineBenchmark() {}

    static void compareThreads(double size, Stopwatch stopwatch, Report report) {
        Site site = new Site(size);
        Stages two = Stages.of("auto", site, Job.on(ForkJoinPool.commonPool(), 2, Monitor.NONE), stopwatch);
        Stages one = Stages.of("auto", site, Job.on(ForkJoinPool.commonPool(), 1, Monitor.NONE), stopwatch);
        compare("Threads: " + titleOf(site), "One thread", one, "Two threads", two, report);
    }

    static void compareBackends(double size, Stopwatch stopwatch, Report report) {
        try {
            Backend.named("opencl");
        } catch (BadInputException e) {
            report.line("Skipped OpenCL. %s", String.valueOf(e.getMessage()));
            return;
        }
        compareBackends("auto", new Site(size), stopwatch, report);
        compareBackends("rbf-pum", new Site(RBF_PUM_SIZE_FACTOR * size), stopwatch, report);
    }

    private static void compareBackends(String method, Site site, Stopwatch stopwatch, Report report) {
        Backend device = Backend.named("opencl");
        Stages jvm = Stages.of(method, site, Job.unmonitored(), stopwatch);
        Stages opencl = Stages.of(method, site, Job.unmonitored().using(device), stopwatch);
        compare("OpenCL: `" + method + "` on " + titleOf(site), "JVM", jvm, "OpenCL", opencl, report);
        float[] first = jvm.evaluation.result().cells();
        float[] second = opencl.evaluation.result().cells();
        report.line(
                "The largest difference in a Float32 cell is %.2g m.",
                IntStream.range(0, first.length)
                        .mapToDouble(i -> Math.abs(first[i] - second[i]))
                        .max()
                        .orElseThrow());
        device.report(Job.on(Runnable::run, 1, new Monitor() {
            @Override
            public void note(String message) {
                report.line("Over all runs: %s", message);
            }
        }));
    }

    private static String titleOf(Site site) {
        return new DemWorkload(site, Distribution.EVEN).title();
    }

    private static void compare(String title, String baseName, Stages base, String name, Stages other, Report report) {
        report.table(title, "Stage", baseName + ", seconds", name + ", seconds", "Speed-up");
        row("Fitting", base.fitting.seconds(), other.fitting.seconds(), report);
        row("Evaluation", base.evaluation.seconds(), other.evaluation.seconds(), report);
    }

    private static void row(String stage, double base, double other, Report report) {
        report.row(stage, base, other, base / other);
    }
}
