package org.geoshepard.bench;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The entry point. It exits with 0, with 1 if something failed to run, or with 2 for a wrong call. */
@Command(
        name = "shepard bench",
        description = "Measures GeoShepard on data of its own making, and prints Markdown tables.",
        sortOptions = false,
        footerHeading = "%nParts:%n",
        footer = {
            "  peers    Three workloads as whole processes, beside GDAL, GMT, SAGA and GRASS",
            "  rivals   The same beside gmt surface, gmt sphinterpolate -Q1 and r.watershed",
            "  barnes   A small case beside the BarnesSurface process of GeoTools",
            "  threads  One thread against two, in a warmed JVM",
            "  growth   Whole processes at the given size and at ten times that",
            "  tiles    The first tile of a live map against later ones",
            "  opencl   OpenCL against the JVM, in a warmed JVM",
            "  kernels  Index, local solve, evaluation and priority flood, under JMH"
        })
public final class Bench implements Callable<Integer> {

    enum Part {
        PEERS,
        RIVALS,
        BARNES,
        THREADS,
        GROWTH,
        TILES,
        OPENCL,
        KERNELS
    }

    /** Beyond these a workload has too few samples to fit, or more cells than an array. */
    private static final double SMALLEST = 1e-4;

    private static final double LARGEST = 8;

    private static final double WARM_UP_SECONDS = 5;

    @Parameters(paramLabel = "PART", description = "What to measure. Default: peers barnes.")
    private List<Part> parts = List.of(Part.PEERS, Part.BARNES);

    @Option(
            names = "--repeats",
            paramLabel = "N",
            description = "Runs of each, of which the median counts. Default: 3.")
    private int repeats = 3;

    @Option(names = "--size", paramLabel = "FACTOR", description = "On the samples and the cells. Default: 1.")
    private double size = 1;

    @Option(names = "--keep", paramLabel = "DIR", description = "Work in this folder, and leave the files there.")
    private @Nullable Path keep;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    private final PrintWriter out;

    private Bench(PrintWriter out) {
        this.out = out;
    }

    public static void main(String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("org.geotools.referencing.forceXY", "true");
        System.setProperty("com.sun.media.jai.disableMediaLib", "true");
        Logger.getLogger("").setLevel(Level.SEVERE);
        System.exit(run(new PrintWriter(System.out, true, Charset.defaultCharset()), arguments));
    }

    static int run(PrintWriter out, String... arguments) {
        return new CommandLine(new Bench(out))
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(out)
                .execute(arguments);
    }

    @Override
    public Integer call() throws Exception {
        if (repeats < 1 || !(size >= SMALLEST && size <= LARGEST)) {
            throw new ParameterException(
                    new CommandLine(this), "Give 1 or more for --repeats, and from 0.0001 to 8 for --size.");
        }
        Report report = new Report(out);
        report.line(
                "%d processors, %s on %s, Java %s. Size factor %s; medians of %d.",
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                Runtime.version(),
                size,
                repeats);
        try (Folder folder = keep == null ? Folder.temporary() : Folder.kept(keep)) {
            Races races = new Races(folder.path(), repeats, report);
            for (Part part : parts) {
                measure(part, races, report);
            }
            return races.hadFailure() ? 1 : 0;
        }
    }

    private void measure(Part part, Races races, Report report) throws Exception {
        Stopwatch stopwatch = new Stopwatch(repeats, WARM_UP_SECONDS * Math.min(1, size));
        switch (part) {
            case PEERS -> races.beside(Workload::peers, size);
            case RIVALS -> races.beside(workload -> workload.peers().subList(0, 1), size);
            case GROWTH -> races.growth(size);
            case BARNES -> Barnes.compare(size, stopwatch, report);
            case THREADS -> Engine.compareThreads(size, stopwatch, report);
            case OPENCL -> Engine.compareBackends(size, stopwatch, report);
            case TILES -> Tiles.compare(size, repeats, report);
            case KERNELS -> Jmh.run(size, repeats, report);
        }
    }
}
