package org.geoshepard.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.apache.spark.util.TaskCompletionListener;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.tiled.PointRows;
import scala.Tuple2;

/** Reads every file once, and takes the samples through the steps of {@link Sharding} with one shuffle. */
final class Indexer {

    private final JavaSparkContext spark;
    private final HadoopFiles disk;
    private final DemRequest request;
    private final int shardSize;

    Indexer(JavaSparkContext spark, HadoopFiles disk, DemRequest request, int shardSize) {
        this.spark = spark;
        this.disk = disk;
        this.request = request;
        this.shardSize = shardSize;
    }

    /** Replaces whatever index the folder has, once the files have proved readable. */
    SurveyIndex build(List<InputFile> files, Path folder) {
        JavaRDD<RowBatch> batches = read(files, request, disk).persist(StorageLevel.DISK_ONLY());
        try {
            InputSummary intake = InputSummary.of(batches.map(RowBatch::report).collect());
            Shared<SurveyExtent> site = new Shared<>(spark, intake::site);
            JavaRDD<double[]> placed =
                    batches.filter(batch -> batch.rows().length > 0).map(batch -> place(batch, site.get()));
            Shared<Sharding> sharding = shardingOf(placed, site, shardSize);
            SurveyIndex.clear(folder, disk);
            Map<Integer, Sharding.Summary> shards = writeShards(placed, sharding, folder, disk);
            Sharding.Summary whole = disk.write(
                    PageFiles.pathOf(folder, sharding.get().size()),
                    out -> sharding.get().join(shards, out));
            return new SurveyIndex(folder, intake, whole);
        } finally {
            batches.unpersist(false);
        }
    }

    private JavaRDD<RowBatch> read(List<InputFile> files, DemRequest request, HadoopFiles disk) {
        List<InputFile> splits = files.stream().flatMap(InputFile::splits).toList();
        long bytes = files.stream().mapToLong(InputFile::length).sum();
        // Small files share a task.
        long tasks = Math.min(splits.size(), 4L * spark.defaultParallelism() + 2 * bytes / InputFile.SPLIT);
        return spark.parallelize(splits, (int) tasks).mapPartitions(own -> {
            Batches batches = new Batches(own, request, disk);
            TaskCompletionListener closing = task -> batches.close();
            TaskContext.get().addTaskCompletionListener(closing);
            return batches;
        });
    }

    private static double[] place(RowBatch batch, SurveyExtent site) {
        try {
            return PointRows.project(batch.rows(), site);
        } catch (BadInputException e) {
            throw new BadInputException("In %s: %s", batch.report().file(), String.valueOf(e.getMessage()));
        }
    }

    private Shared<Sharding> shardingOf(JavaRDD<double[]> placed, Shared<SurveyExtent> site, int size) {
        List<double[]> sketches =
                new ArrayList<>(placed.map(rows -> Sharding.sketch(site.get().space(), rows, size))
                        .collect());
        return new Shared<>(spark, () -> Sharding.of(site.get().space(), sketches, GeoToolsStart.job()));
    }

    private static Map<Integer, Sharding.Summary> writeShards(
            JavaRDD<double[]> placed, Shared<Sharding> sharding, Path folder, HadoopFiles disk) {
        return placed.flatMapToPair(rows -> sharding.get().deal(rows).entrySet().stream()
                        .map(hand -> new Tuple2<>(hand.getKey(), hand.getValue()))
                        .iterator())
                .groupByKey(sharding.get().size())
                .mapToPair(shard -> {
                    List<double[]> hands = new ArrayList<>();
                    shard._2().forEach(hands::add);
                    return new Tuple2<>(
                            shard._1(),
                            disk.write(
                                    PageFiles.pathOf(folder, shard._1()),
                                    out -> sharding.get().write(shard._1(), hands, out, GeoToolsStart.job())));
                })
                .collectAsMap();
    }
}
