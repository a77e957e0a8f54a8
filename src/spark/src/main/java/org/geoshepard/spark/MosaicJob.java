package org.geoshepard.spark;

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
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;

/** The driver's part of one run: index, choose, make the tiles that are missing or stale, and write the VRTs. */
final class MosaicJob {

    /** The setting of Spark for about the most samples that one task sorts or fits. */
    static final String SAMPLES_PER_TASK = "spark.geoshepard.samplesPerTask";

    /** A task of this size takes a few seconds and about 0.3 GB. */
    private static final int DEFAULT_SAMPLES_PER_TASK = 500_000;

    private final JavaSparkContext spark;
    private final DemRequest request;
    private final Job job;
    private final HadoopFiles disk;
    private final Map<Product, Mosaic> mosaics;
    private final Path workFolder;
    private final int samplesPerTask;

    MosaicJob(JavaSparkContext spark, DemRequest asked, Consumer<String> tell) {
        this.spark = spark;
        this.job = Job.on(Runnable::run, 1, new Listener(tell));
        this.disk = new HadoopFiles(spark.broadcast(new SerializableConfiguration(spark.hadoopConfiguration())));
        this.request = asked.resolved(disk);
        this.mosaics = request.mosaics(disk);
        Mosaic dem = mosaics.get(Product.DEM);
        if (dem == null) {
            throw new BadInputException("output is missing. Give a name that ends in .vrt.");
        }
        this.workFolder = dem.folder().suffix(".work");
        String setting = spark.getConf().get(SAMPLES_PER_TASK, Integer.toString(DEFAULT_SAMPLES_PER_TASK));
        if (!setting.matches("[1-9]\\d{2,7}")) {
            throw new BadInputException(
                    "%s must be a whole number from 100 to 99999999, not \"%s\".", SAMPLES_PER_TASK, setting);
        }
        this.samplesPerTask = Integer.parseInt(setting);
    }

    /** Returns a line for the user on each mosaic. */
    List<String> run() {
        checkInputs();
        SurveyIndex index = index();
        Shared<SurveyExtent> site = new Shared<>(spark, index.intake()::site);
        long places = index.with(site.get().space(), disk, PagedSamples::size);
        index.intake().report(places, job);

        Shared<TiledDemGrid> sheet = sheetOf(request, site, places, disk);
        List<Tile> tiles = Tile.allOf(sheet.get().whole(), request.tileSize());
        boolean derives = mosaics.size() > 1;
        if (derives) {
            // For its note on heights in feet.
            sheet.get().heightUnit(job);
        }
        PagedSamples.Choice choice = choose(request, index, site, disk);
        job.note("Method: %s", choice.method());

        Map<Product, TileCheckpoint> ledgers = new EnumMap<>(Product.class);
        mosaics.forEach((product, mosaic) -> ledgers.put(product, ledgerOf(product, mosaic, index.intake(), choice)));
        makeMissing(tiles, ledgers, new TileMaker(index, choice, site, sheet, derives ? 1 : 0, samplesPerTask, disk));
        return ledgers.entrySet().stream()
                .map(entry -> finish(
                        entry.getKey(),
                        tiles.stream().filter(entry.getValue()::hasFile).toList(),
                        sheet.get(),
                        site.get(),
                        choice))
                .toList();
    }

    /** A slip then costs seconds, and not a pass over the survey. */
    private void checkInputs() {
        request.method();
        request.tileSize();
        request.sourceCrs().ifPresent(CrsNames::of);
        GridRequest.of(request.gridArguments(disk));
        mosaics.values().forEach(mosaic -> mosaic.requireRoom(disk));
    }

    private SurveyIndex index() {
        Selection data = request.data();
        List<InputFile> files = InputFile.allAt(data.path(), disk, job);
        String key = CacheKey.of(
                files, data.part(), request.text(DemRequest.VALUE_ATTR), request.text(DemRequest.SOURCE_CRS));
        Path folder = new Path(workFolder, "index");
        Optional<SurveyIndex> earlier = SurveyIndex.load(folder, key, disk);
        job.note(earlier.isPresent() ? "The index is up to date." : "Indexing the survey.");
        return earlier.orElseGet(() -> {
            SurveyIndex built = new Indexer(spark, disk, request, samplesPerTask).build(files, folder);
            built.save(key, disk);
            return built;
        });
    }

    private Shared<TiledDemGrid> sheetOf(DemRequest request, Shared<SurveyExtent> site, long places, HadoopFiles disk) {
        return new Shared<>(
                spark, () -> new TiledDemGrid(request.gridArguments(disk), site.get(), places, GeoToolsStart.job()));
    }

    /** In a task, as it reads samples. */
    private PagedSamples.Choice choose(
            DemRequest request, SurveyIndex index, Shared<SurveyExtent> site, HadoopFiles disk) {
        return spark.parallelize(List.of(request), 1)
                .map(asked -> index.with(site.get().space(), disk, samples -> samples.choose(asked.method())))
                .first();
    }

    private TileCheckpoint ledgerOf(Product product, Mosaic mosaic, InputSummary intake, PagedSamples.Choice choice) {
        List<String> boundary = request.text(DemRequest.BOUNDARY).stream()
                .flatMap(text -> LocalCopy.partsOf(Selection.parse(text).path(), disk).stream())
                .flatMap(part -> disk.status(part).stream())
                .map(TileCheckpoint::stampOf)
                .toList();
        String recipe = CacheKey.of(intake.digest(), intake.crs(), choice, request.shaping(product), boundary);
        return new TileCheckpoint(new Path(workFolder, product.title() + ".ledger"), recipe, mosaic, disk);
    }

    private void makeMissing(List<Tile> tiles, Map<Product, TileCheckpoint> ledgers, TileMaker maker) {
        List<Tile> missing = tiles.stream()
                .filter(tile -> !ledgers.values().stream().allMatch(ledger -> ledger.isDone(tile)))
                .toList();
        if (missing.size() < tiles.size()) {
            job.note("%,d of %,d tiles are up to date.", tiles.size() - missing.size(), tiles.size());
        }
        // No VRT may lie over a mixture of old tiles and new.
        ledgers.forEach((product, ledger) -> {
            if (!missing.stream().allMatch(ledger::isDone)) {
                disk.delete(mosaicOf(product).vrt());
            }
        });
        if (!missing.isEmpty()) {
            new TileWaves(spark, mosaics, ledgers).make(missing, maker, job);
        }
    }

    private String finish(
            Product product, List<Tile> tiles, TiledDemGrid sheet, SurveyExtent site, PagedSamples.Choice choice) {
        if (tiles.isEmpty()) {
            throw new BadInputException(
                    "No cell has a value. The samples span %s: check the CRS and axis order of outputBBOX and of any boundary.",
                    site);
        }
        Mosaic mosaic = mosaicOf(product);
        mosaic.finish(tiles, sheet, choice.method(), disk);
        Rectangle whole = sheet.whole();
        return String.format(
                Locale.ROOT,
                "Wrote %s (%d x %d cells in %,d tiles)",
                HadoopFiles.nameOf(mosaic.vrt()),
                whole.width,
                whole.height,
                tiles.size());
    }

    private Mosaic mosaicOf(Product product) {
        return Objects.requireNonNull(mosaics.get(product));
    }
}
