package org.geoshepard.spark.input;

import java.util.List;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.TaskCompletionListener;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.spark.runtime.LazyBroadcast;
import org.geoshepard.spark.runtime.Transcript;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.geoshepard.wps.internal.sample.StrayPoints;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.tiled.BatchSummary;
import org.geoshepard.wps.internal.tiled.PointRows;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import scala.Tuple2;

/**
 * The rows of all files, held on the executors' disks until this is closed. They are screened as on one machine: first for
 * sentinels and then for stray points, each judged on the driver from a summary of the whole survey.
 */
public final class SurveyRows implements AutoCloseable {

    private final JavaSparkContext spark;
    private final ReadOptions options;
    private final RowOrigins origins;
    private final JavaRDD<RowBatch> read;

    /** The batches without the rows that have been screened out. */
    private JavaRDD<RowBatch> kept;

    public SurveyRows(JavaSparkContext spark, List<InputFile> files, ReadOptions options, HadoopFiles fs) {
        this.spark = spark;
        this.options = options;
        this.origins = new RowOrigins(options, fs);
        this.read = read(spark, files, options, fs).persist(StorageLevel.DISK_ONLY());
        this.kept = read;
    }

    private static JavaRDD<RowBatch> read(
            JavaSparkContext spark, List<InputFile> files, ReadOptions options, HadoopFiles fs) {
        List<InputFile> splits = files.stream().flatMap(InputFile::splits).toList();
        long bytes = files.stream().mapToLong(input -> input.file().length()).sum();
        // Small files share a task.
        long tasks = Math.min(splits.size(), 4L * spark.defaultParallelism() + 2 * bytes / InputFile.SPLIT_BYTES);
        return spark.parallelize(splits, (int) tasks).mapPartitions(partition -> {
            BatchIterator batches = new BatchIterator(partition, options, fs);
            TaskCompletionListener closing = task -> batches.close();
            TaskContext.get().addTaskCompletionListener(closing);
            return batches;
        });
    }

    /** Reads the files, checks them and screens their rows. It comes once, before {@link #projected}. */
    public InputSummary screen(Monitor monitor) {
        RunLog log = new RunLog(monitor);
        Job job = GeoToolsStartup.job(log);
        List<BatchReport> reports =
                FileChecks.reportsOf(read.map(RowBatch::outcome).collect());
        FileChecks.check(reports, options, log);
        List<BatchSummary> summaries =
                reports.stream().map(BatchReport::summary).toList();
        boolean areHeights = summaries.stream().anyMatch(BatchSummary::isHeight);
        CrsDefinition crs = SharedCrs.of(
                reports.stream()
                        .filter(report -> report.summary().samples() > 0)
                        .toList(),
                areHeights,
                log);
        LazyBroadcast<CoordinateReferenceSystem> decoded = new LazyBroadcast<>(spark, crs::decode);

        NoData noData = BatchSummary.report(summaries, options.noData(), job);
        kept = without(kept, (x, y, value) -> noData.isMissing(value));
        RowTotals totals = totalsOf(kept, decoded);
        if (totals.count() == 0) {
            throw new BadInputException("data has only NoData values. Give noData none if they are measurements.");
        }

        StrayPoints strays = StrayPoints.among(totals.sketch());
        if (!strays.isEmpty()) {
            reportStrays(strays, noData, job);
            if (noData.detects()) {
                kept = without(kept, (x, y, value) -> strays.contains(x, y));
                totals = totalsOf(kept, decoded);
            }
        }
        BatchSummary.reportEqualValues(summaries, totals.min(), totals.max(), job);
        return new InputSummary(crs, areHeights, totals.sketch(), totals.count(), totals.digest(), Transcript.of(log));
    }

    private static JavaRDD<RowBatch> without(JavaRDD<RowBatch> batches, PointRows.RowTest test) {
        return batches.map(batch -> new RowBatch(PointRows.without(batch.rows(), test), batch.outcome()));
    }

    private static RowTotals totalsOf(JavaRDD<RowBatch> batches, LazyBroadcast<CoordinateReferenceSystem> crs) {
        return batches.map(batch -> RowTotals.of(batch.rows(), crs.get())).reduce(RowTotals::merge);
    }

    private void reportStrays(StrayPoints strays, NoData noData, Job job) {
        PointRows.RowTest isStray = (x, y, value) -> strays.contains(x, y) && !noData.isMissing(value);
        List<Tuple2<InputFile, Integer>> counts = kept.map(batch -> new Tuple2<>(
                        batch.outcome().file(),
                        (batch.rows().length - PointRows.without(batch.rows(), isStray).length) / Sharding.ROW))
                .filter(count -> count._2() > 0)
                .collect();
        List<InputFile> files = counts.stream()
                .map(Tuple2::_1)
                .distinct()
                .limit(StrayPoints.NAMED)
                .toList();
        // A local variable, as Spark would try to serialize this object with the lambda.
        RowOrigins naming = origins;
        List<String> names = spark.parallelize(files, files.size())
                .flatMap(file -> naming.of(file, isStray, StrayPoints.NAMED).iterator())
                .collect();
        strays.report(
                counts.stream().mapToLong(Tuple2::_2).sum(),
                names.stream().limit(StrayPoints.NAMED).toList(),
                !noData.detects(),
                job);
    }

    /** The rows that remain, in the coordinates of the space. A row that is invalid there fails its task. */
    public JavaRDD<double[]> projected(LazyBroadcast<SurveyExtent> extent) {
        RowOrigins naming = origins;
        return kept.filter(batch -> batch.rows().length > 0).map(batch -> project(batch, extent.get(), naming));
    }

    private static double[] project(RowBatch batch, SurveyExtent extent, RowOrigins origins) {
        InputFile file = batch.outcome().file();
        try {
            return PointRows.project(batch.rows(), extent, test -> String.join("", origins.of(file, test, 1)));
        } catch (BadInputException e) {
            throw new BadInputException("In %s: %s", file.name(), String.valueOf(e.getMessage()));
        }
    }

    @Override
    public void close() {
        read.unpersist(false);
    }
}
