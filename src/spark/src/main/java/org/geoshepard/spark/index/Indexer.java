package org.geoshepard.spark.index;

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
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.input.BatchIterator;
import org.geoshepard.spark.input.InputFile;
import org.geoshepard.spark.input.InputSummary;
import org.geoshepard.spark.input.ReadOptions;
import org.geoshepard.spark.input.RowBatch;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.spark.runtime.LazyBroadcast;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.tiled.PointRows;
import scala.Tuple2;

/** Reads every file once, and builds the index by the steps of {@link Sharding}, with one shuffle. */
public final class Indexer {

    private Indexer() {}

    /** Replaces any index in the folder, once all files have been read without error. */
    public static SurveyIndex build(
            JavaSparkContext spark,
            List<InputFile> files,
            ReadOptions options,
            int shardSize,
            Path folder,
            HadoopFiles fs) {
        JavaRDD<RowBatch> batches = read(spark, files, options, fs).persist(StorageLevel.DISK_ONLY());
        try {
            InputSummary input = InputSummary.of(batches.map(RowBatch::report).collect());
            LazyBroadcast<SurveyExtent> extent = new LazyBroadcast<>(spark, input::extent);
            JavaRDD<double[]> projected =
                    batches.filter(batch -> batch.rows().length > 0).map(batch -> project(batch, extent.get()));
            LazyBroadcast<Sharding> sharding = shardingOf(spark, projected, extent, shardSize);
            SurveyIndex.clear(folder, fs);
            Map<Integer, Sharding.Summary> shards = writeShards(projected, sharding, folder, fs);
            Sharding.Summary whole = fs.write(
                    PageFiles.pathOf(folder, sharding.get().size()),
                    out -> sharding.get().join(shards, out));
            return new SurveyIndex(folder, input, whole);
        } finally {
            batches.unpersist(false);
        }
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

    private static double[] project(RowBatch batch, SurveyExtent extent) {
        try {
            return PointRows.project(batch.rows(), extent);
        } catch (BadInputException e) {
            throw new BadInputException("In %s: %s", batch.report().file(), String.valueOf(e.getMessage()));
        }
    }

    private static LazyBroadcast<Sharding> shardingOf(
            JavaSparkContext spark, JavaRDD<double[]> projected, LazyBroadcast<SurveyExtent> extent, int size) {
        List<double[]> sketches = new ArrayList<>(projected
                .map(rows -> Sharding.sketch(extent.get().space(), rows, size))
                .collect());
        return new LazyBroadcast<>(spark, () -> Sharding.of(extent.get().space(), sketches, GeoToolsStartup.job()));
    }

    private static Map<Integer, Sharding.Summary> writeShards(
            JavaRDD<double[]> projected, LazyBroadcast<Sharding> sharding, Path folder, HadoopFiles fs) {
        return projected
                .flatMapToPair(rows -> sharding.get().partition(rows).entrySet().stream()
                        .map(part -> new Tuple2<>(part.getKey(), part.getValue()))
                        .iterator())
                .groupByKey(sharding.get().size())
                .mapToPair(shard -> {
                    List<double[]> parts = new ArrayList<>();
                    shard._2().forEach(parts::add);
                    return new Tuple2<>(
                            shard._1(),
                            fs.write(
                                    PageFiles.pathOf(folder, shard._1()),
                                    out -> sharding.get().write(shard._1(), parts, out, GeoToolsStartup.job())));
                })
                .collectAsMap();
    }
}
