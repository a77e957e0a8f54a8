package org.geoshepard.spark;

import java.io.Serializable;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.core.terrain.Derivative;
import org.geoshepard.io.flag.ResultSummary;
import org.geoshepard.spark.fs.CacheKey;
import org.geoshepard.spark.fs.FileVersion;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.fs.Selection;
import org.geoshepard.spark.fs.SidecarFinder;
import org.geoshepard.spark.index.Indexer;
import org.geoshepard.spark.index.SurveyIndex;
import org.geoshepard.spark.input.InputFile;
import org.geoshepard.spark.input.InputListing;
import org.geoshepard.spark.input.InputSummary;
import org.geoshepard.spark.input.ReadOptions;
import org.geoshepard.spark.input.SurveyRows;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.spark.runtime.LazyBroadcast;
import org.geoshepard.spark.runtime.Transcript;
import org.geoshepard.spark.tile.Mosaic;
import org.geoshepard.spark.tile.Product;
import org.geoshepard.spark.tile.Tile;
import org.geoshepard.spark.tile.TileCheckpoint;
import org.geoshepard.spark.tile.TileRenderer;
import org.geoshepard.spark.tile.TileScheduler;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.report.GridSummary;
import org.geoshepard.wps.internal.report.Report;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;

/** The driver's part of one run: index the survey, select the method, render missing or stale tiles, and write the VRTs. */
final class MosaicJob {

    /** The Spark property for the approximate maximum of samples that one task sorts or fits. */
    static final String SAMPLES_PER_TASK = "spark.geoshepard.samplesPerTask";

    /** How the report names the job. */
    private static final String PROCESS = "spark-dem";

    /** A task of this size takes a few seconds and about 0.3 GB. */
    private static final int DEFAULT_SAMPLES_PER_TASK = 500_000;

    /** These would cover only the few patches that are fitted while the method is chosen. */
    private static final Set<String> COUNTS_OF_FITS = Set.of("fitsWithChangedShape", "inexactFits");

    /** The choice of the method, and what that reported of the whole survey. */
    private record Chosen(PagedSamples.Choice choice, Transcript transcript) implements Serializable {}

    private final JavaSparkContext spark;
    private final DemRequest request;
    private final Console console;
    private final RunLog log;
    private final Job job;
    private final HadoopFiles fs;
    private final Outputs outputs;
    private final int samplesPerTask;

    MosaicJob(JavaSparkContext spark, DemRequest unresolved, Console console) {
        this.spark = spark;
        this.console = console;
        this.log = new RunLog(console);
        this.job = GeoToolsStartup.job(log);
        this.fs = new HadoopFiles(spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())));
        this.request = unresolved.resolved(fs);
        this.outputs = Outputs.of(request, fs);
        String setting = spark.getConf().get(SAMPLES_PER_TASK, Integer.toString(DEFAULT_SAMPLES_PER_TASK));
        if (!setting.matches("[1-9]\\d{2,7}")) {
            throw new BadInputException(
                    "%s must be an integer from 100 to 99999999, not \"%s\".", SAMPLES_PER_TASK, setting);
        }
        this.samplesPerTask = Integer.parseInt(setting);
    }

    void run() {
        checkInputs();
        Arguments gridArguments = request.gridArguments(fs, log);
        GridRequest.of(gridArguments);
        List<FileVersion> boundary = boundaryFiles();
        SurveyIndex index = index(listData(boundary));
        InputSummary input = index.input();
        LazyBroadcast<SurveyExtent> extent = new LazyBroadcast<>(spark, input::extent);
        long distinctSamples = index.withSamples(extent.get().space(), fs, PagedSamples::size);
        input.report(distinctSamples, job);

        // The executors make the same grid, without a word.
        TiledDemGrid grid = new TiledDemGrid(gridArguments, extent.get(), distinctSamples, input.areHeights(), job);
        List<Tile> tiles = Tile.allOf(grid.whole(), request.tileSize());
        Set<Derivative> derivatives = outputs.derivatives();
        if (!derivatives.isEmpty()) {
            grid.reportOnDerivatives(derivatives, job);
        }
        Chosen chosen = choose(spark, request, index, extent, fs);
        chosen.transcript.replay(log);
        PagedSamples.Choice choice = chosen.choice;
        job.reportMethod(choice.method());

        Map<Product, TileCheckpoint> checkpoints = new EnumMap<>(Product.class);
        outputs.mosaics().forEach((product, mosaic) -> {
            String key = CacheKey.of(
                    input.digest(), input.crs(), input.areHeights(), choice, request.cellInputs(product), boundary);
            checkpoints.put(product, new TileCheckpoint(outputs.checkpointOf(product), key, mosaic, fs));
        });
        LazyBroadcast<TiledDemGrid> sentGrid = gridOf(spark, request, extent, distinctSamples, input.areHeights(), fs);
        renderMissing(
                tiles,
                checkpoints,
                new TileRenderer(index, choice, extent, sentGrid, derivatives.isEmpty() ? 0 : 1, samplesPerTask, fs));
        checkpoints.forEach((product, checkpoint) -> finish(product, checkpoint, tiles, grid, choice.method()));
    }

    /** Validates the inputs first, so that a mistake costs seconds instead of a pass over the survey. */
    private void checkInputs() {
        request.method();
        request.tileSize();
        request.sourceCrs();
        request.readOptions().noData();
        if (request.text(DemRequest.Z_FACTOR).isPresent()
                && outputs.derivatives().isEmpty()) {
            job.warn(
                    "zFactor applies only to the slope and the hillshade, and neither is written. The DEM keeps the unit of the samples.");
        }
    }

    /** The file of the boundary and its sidecars, or none. */
    private List<FileVersion> boundaryFiles() {
        return request.boundary().map(Selection::path).stream()
                .flatMap(file ->
                        Stream.concat(fs.status(file).stream(), new SidecarFinder(fs).sidecarsOf(file).stream()))
                .map(FileVersion::of)
                .toList();
    }

    private List<InputFile> listData(List<FileVersion> boundary) {
        List<Path> others = boundary.stream().map(FileVersion::path).toList();
        List<InputFile> files = InputListing.of(request.selections(), others, fs, job);
        outputs.requireApartFrom(Stream.concat(files.stream().flatMap(InputFile::paths), others.stream()), fs);
        return files;
    }

    private SurveyIndex index(List<InputFile> files) {
        ReadOptions options = request.readOptions();
        String key = CacheKey.of(files, options);
        Path folder = outputs.indexFolder();
        Optional<SurveyIndex> earlier = SurveyIndex.load(folder, key, fs);
        if (earlier.isPresent()) {
            job.note("The index is up to date.");
            earlier.get().input().transcript().replay(log);
            return earlier.get();
        }
        job.note("Indexing the survey.");
        try (SurveyRows rows = new SurveyRows(spark, files, options, fs)) {
            SurveyIndex built = Indexer.build(spark, rows, samplesPerTask, folder, fs, log);
            built.save(key, fs);
            return built;
        }
    }

    /** Static, as Spark serializes the lambda and would fail if it captured {@code this}. */
    private static LazyBroadcast<TiledDemGrid> gridOf(
            JavaSparkContext spark,
            DemRequest request,
            LazyBroadcast<SurveyExtent> extent,
            long distinctSamples,
            boolean areHeights,
            HadoopFiles fs) {
        return new LazyBroadcast<>(
                spark,
                () -> new TiledDemGrid(
                        request.gridArguments(fs, Monitor.NONE),
                        extent.get(),
                        distinctSamples,
                        areHeights,
                        GeoToolsStartup.job()));
    }

    /** Selects the method in a task, as that reads samples. Static for the same reason as {@link #gridOf}. */
    private static Chosen choose(
            JavaSparkContext spark,
            DemRequest request,
            SurveyIndex index,
            LazyBroadcast<SurveyExtent> extent,
            HadoopFiles fs) {
        return spark.parallelize(List.of(request), 1)
                .map(sent -> {
                    RunLog told = new RunLog(Monitor.NONE);
                    PagedSamples.Choice choice =
                            index.withSamples(extent.get().space(), fs, told, samples -> samples.choose(sent.method()));
                    return new Chosen(choice, Transcript.of(told).withoutCounts(COUNTS_OF_FITS));
                })
                .first();
    }

    private void renderMissing(List<Tile> tiles, Map<Product, TileCheckpoint> checkpoints, TileRenderer renderer) {
        List<Tile> missing = tiles.stream()
                .filter(tile -> !checkpoints.values().stream().allMatch(checkpoint -> checkpoint.isDone(tile)))
                .toList();
        if (missing.size() < tiles.size()) {
            job.note("%,d of %,d tiles are up to date.", tiles.size() - missing.size(), tiles.size());
        }
        checkpoints.forEach((product, checkpoint) -> {
            List<Tile> stale =
                    missing.stream().filter(tile -> !checkpoint.isDone(tile)).toList();
            if (!stale.isEmpty()) {
                outputs.mosaicOf(product).invalidate(stale, fs);
            }
        });
        if (!missing.isEmpty()) {
            new TileScheduler(spark, outputs.mosaics(), checkpoints).render(missing, renderer, job);
        }
    }

    /** Writes the VRT of a product, and with that of the DEM the report. */
    private void finish(
            Product product, TileCheckpoint checkpoint, List<Tile> tiles, TiledDemGrid grid, String method) {
        List<Tile> written = tiles.stream().filter(checkpoint::hasFile).toList();
        if (product == Product.DEM) {
            checkpoint.report(log);
            job.count("tiles", written.size());
            if (written.isEmpty()) {
                grid.explainEmpty(job);
            }
        }
        Mosaic mosaic = outputs.mosaicOf(product);
        GridSummary summary = grid.summaryOf(product.crsOn(grid), checkpoint.statisticsOf(grid.whole()));
        mosaic.finish(written, summary, method, fs);
        console.wrote(String.format(
                Locale.ROOT,
                "%s %s, in %,d tiles",
                HadoopFiles.nameOf(mosaic.vrt()),
                ResultSummary.of(summary),
                written.size()));
        if (product == Product.DEM) {
            outputs.report()
                    .ifPresent(
                            file -> fs.writeText(file, Report.of(PROCESS, request.literals(), method, summary, log)));
        }
    }
}
