package org.geoshepard.bench;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Times work in this JVM, after a warm-up of at least one run. */
record Stopwatch(int repeats, double warmUpSeconds) {

    /**
     * The result of the last run, and the medians.
     *
     * @param megabytes how far the heap grew, garbage included
     */
    record Timed<T>(T result, double seconds, double megabytes) {}

    <T> Timed<T> time(Supplier<T> work) {
        long warming = System.nanoTime();
        T result = work.get();
        while (secondsSince(warming) < warmUpSeconds) {
            result = work.get();
        }
        double[] seconds = new double[repeats];
        double[] megabytes = new double[repeats];
        for (int run = 0; run < repeats; run++) {
            System.gc();
            heapPools().forEach(MemoryPoolMXBean::resetPeakUsage);
            double before = peakMegabytes();
            long start = System.nanoTime();
            result = work.get();
            seconds[run] = secondsSince(start);
            megabytes[run] = peakMegabytes() - before;
        }
        return new Timed<>(result, median(seconds), median(megabytes));
    }

    static double secondsSince(long nanoTime) {
        return (System.nanoTime() - nanoTime) / 1e9;
    }

    static double median(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }

    private static double peakMegabytes() {
        return heapPools().mapToDouble(pool -> pool.getPeakUsage().getUsed()).sum() / (1 << 20);
    }

    private static Stream<MemoryPoolMXBean> heapPools() {
        return ManagementFactory.getMemoryPoolMXBeans().stream().filter(pool -> pool.getType() == MemoryType.HEAP);
    }
}
