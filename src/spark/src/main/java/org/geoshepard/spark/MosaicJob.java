package org.geoshepard.spark;

import java.util.stream.Stream;
import org.geoshepard.spark.input.InputListing;
import org.geoshepard.spark.fs.FileVersion;
import org.geoshepard.spark.fs.SidecarFinder;

import java.awt.Rectangle;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.util.SerializableConfiguration;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.spark.fs.CacheKey;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.fs.LocalCopy;
import org.geoshepard.spark.fs.Selection;
import org.geoshepard.spark.index.Indexer;
import org.geoshepard.spark.index.SurveyIndex;
import org.geoshepard.spark.input.CrsNames;
import org.geoshepard.spark.input.InputFile;
import org.geoshepard.spark.input.InputSummary;
import org.geoshepard.spark.input.ReadOptions;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.spark.runtime.LazyBroadcast;
import org.geoshepard.spark.runtime.NoteMonitor;
import org.geoshepard.spark.tile.Mosaic;
import org.geoshepard.spark.tile.Product;
import org.geoshepard.spark.tile.Tile;
import org.geoshepard.spark.tile.TileCheckpoint;
import org.geoshepard.spark.tile.TileRenderer;
import org.geoshepard.spark.tile.TileScheduler;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;

/** The driver's part of one run: index the survey, select the method, render missing or stale tiles, and write the VRTs. */
final class MosaicJob {

    /** The Spark property for the approximate maximum of samples that one task sorts or fits. */
    static final String SAMPLES_PER_TASK = "spark.geoshepard.samplesPerTask";

    /** A task of this size takes a few seconds and about 0.3 GB. */
    private static final int DEFAULT_SAMPLES_PER_TASK = 500_000;

    private final JavaSparkContext spark;
    private final DemRequest request;
    private final Job job;
    private final HadoopFiles fs;
    private final Outputs outputs;
    private final int samplesPerTask;

    MosaicJob(JavaSparkContext spark, DemRequest unresolved, Consumer<String> notes) {
        this.spark = spark;
        this.job = Job.on(Runnable::run, 1, new NoteMonitor(notes));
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

    /** Returns a summary line for each mosaic. */
    List<String> run() {
        checkInputs();
        List<FileVersion> boundary = boundaryFiles();
        SurveyIndex index = index(listData(boundary));
        LazyBroadcast<SurveyExtent> extent = new LazyBroadcast<>(spark, index.input()::extent);
        long distinctSamples = index.withSamples(extent.get().space(), fs, PagedSamples::size);
        index.input().report(distinctSamples, job);

        LazyBroadcast<TiledDemGrid> grid = gridOf(spark, request, extent, distinctSamples, fs);
        List<Tile> tiles = Tile.allOf(grid.get().whole(), request.tileSize());
        boolean hasDerivatives = outputs.hasDerivatives();
        if (hasDerivatives) {
            // Called for its note on heights in feet.
            grid.get().heightUnit(job);
        }
        PagedSamples.Choice choice = choose(spark, request, index, extent, fs);
        job.reportMethod(choice.method());

        Map<Product, TileCheckpoint> checkpoints = new EnumMap<>(Product.class);
        outputs.mosaics().forEach((product, mosaic) -> {
            String key = CacheKey.of(index.input().digest(), index.input().crs(), choice, request.cellInputs(product), boundary);
            checkpoints.put(product, new TileCheckpoint(outputs.checkpointOf(product), key, mosaic, fs));
        });
        renderMissing(
                tiles,
                checkpoints,
                new TileRenderer(index, choice, extent, grid, hasDerivatives ? 1 : 0, samplesPerTask, fs));
        return checkpoints.entrySet().stream()
                .map(entry -> finish(
                        entry.getKey(),
                        tiles.stream().filter(entry.getValue()::hasFile).toList(),
                        grid.get(),
                        extent.get(),
                        choice))
                .toList();
    }

    /** Validates the inputs first, so that a mistake costs seconds instead of a pass over the survey. */
    private void checkInputs() {
        request.method();
        request.tileSize();
        request.sourceCrs().ifPresent(CrsNames::of);
        GridRequest.of(request.gridArguments(fs));
        
    }

    /** The file of the boundary and its sidecars, or none. */
    private List<FileVersion> boundaryFiles() {
        return request.boundary().map(Selection::path).stream()
                .flatMap(file -> Stream.concat(fs.status(file).stream(), new SidecarFinder(fs).sidecarsOf(file).stream()))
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
        job.note(earlier.isPresent() ? "The index is up to date." : "Indexing the survey.");
        return earlier.orElseGet(() -> {
            SurveyIndex built = Indexer.build(spark, files, options, samplesPerTask, folder, fs);
            built.save(key, fs);
            return built;
        });
    }

    /** Static, as Spark serializes the lambda and would fail if it captured {@code this}. */
    private static LazyBroadcast<TiledDemGrid> gridOf(
            JavaSparkContext spark,
            DemRequest request,
            LazyBroadcast<SurveyExtent> extent,
            long distinctSamples,
            HadoopFiles fs) {
        return new LazyBroadcast<>(
                spark,
                () -> new TiledDemGrid(
                        request.gridArguments(fs), extent.get(), distinctSamples, GeoToolsStartup.job()));
    }

    /** Selects the method in a task, as that reads samples. Static for the same reason as {@link #gridOf}. */
    private static PagedSamples.Choice choose(
            JavaSparkContext spark,
            DemRequest request,
            SurveyIndex index,
            LazyBroadcast<SurveyExtent> extent,
            HadoopFiles fs) {
        return spark.parallelize(List.of(request), 1)
                .map(sent -> index.withSamples(extent.get().space(), fs, samples -> samples.choose(sent.method())))
                .first();
    }

    
private void renderMissing(List<Tile> tiles, Map<Product, TileCheckpoint> checkpoints, TileRenderer renderer) {
        List<Tile> missing = tiles.stream()
                .filter(tile -> !checkpoints.values().stream().allMatch(checkpoint -> checkpoint.isDone(tile)))
                .toList();
        if (missing.size() < tiles.size()) {
            job.note("%,d of %,d tiles are up to date.", tiles.size() - missing.size(), tiles.size());
        }
        // A VRT must not refer to a mixture of old and new tiles.
        checkpoints.forEach((product, checkpoint) -> {
            if (!missing.stream().allMatch(checkpoint::isDone)) {
                fs.delete(outputs.mosaicOf(product).vrt());
            }
        });
        if (!missing.isEmpty()) {
            new TileScheduler(spark, outputs.mosaics(), checkpoints).render(missing, renderer, job);
        }
    }

    private String finish(
            Product product, List<Tile> tiles, TiledDemGrid grid, SurveyExtent extent, PagedSamples.Choice choice) {
        if (tiles.isEmpty()) {
            throw new BadInputException(
                    "No cell has a value. The samples span %s: check the CRS and axis order of outputBBOX and of any boundary.",
                    extent);
        }
        Mosaic mosaic = outputs.mosaicOf(product);
        mosaic.finish(tiles, grid, choice.method(), fs);
        Rectangle whole = grid.whole();
        return String.format(
                Locale.ROOT,
                "Wrote %s (%d x %d cells in %,d tiles)",
                HadoopFiles.nameOf(mosaic.vrt()),
                whole.width,
                whole.height,
                tiles.size());
    }

    
}
