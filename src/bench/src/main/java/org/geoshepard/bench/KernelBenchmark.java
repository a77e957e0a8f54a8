package org.geoshepard.bench;

import org.geoshepard.bench.kernel.Kernels;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link Kernels}, each in a JVM of its own. */
final class KernelBenchmark {
    private static final int WARM_UP_ITERATIONS = 3;

    private KernelBenchmark() {}

    static void run(double size, int repeats, Report report) throws RunnerException {
        TimeValue iteration = TimeValue.milliseconds((long) Math.ceil(1000 * Math.min(1, size)));
        Options options = new OptionsBuilder()
                .include(Kernels.class.getName())
                .param("size", String.valueOf(size))
                .forks(1)
                .warmupIterations(WARM_UP_ITERATIONS)
                .warmupTime(iteration)
                .measurementIterations(repeats)
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        report.table("Kernels on one thread", "Kernel", "Nanoseconds");
        for (RunResult result : new Runner(options).run()) {
            report.row(
                    "`" + result.getPrimaryResult().getLabel() + "`",
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
    }
}
