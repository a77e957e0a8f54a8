package org.geoshepard.spark.index;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.input.InputSummary;
import org.geoshepard.spark.input.SurveyRows;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.spark.runtime.LazyBroadcast;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import scala.Tuple2;

/** Builds the index by the steps of {@link Sharding}, with one shuffle. */
public final class Indexer {

    private Indexer() {}

    /** Replaces any index in the folder, once all files have been read without error. */
    public static SurveyIndex build(
            JavaSparkContext spark, SurveyRows rows, int shardSize, Path folder, HadoopFiles fs, Monitor monitor) {
        InputSummary input = rows.screen(monitor);
        LazyBroadcast<SurveyExtent> extent = new LazyBroadcast<>(spark, input::extent);
        JavaRDD<double[]> projected = rows.projected(extent);
        LazyBroadcast<Sharding> sharding = shardingOf(spark, projected, extent, shardSize);
        SurveyIndex.clear(folder, fs);
        Map<Integer, Sharding.Summary> shards = writeShards(projected, sharding, folder, fs);
        Sharding.Summary whole = fs.write(
                PageFiles.pathOf(folder, sharding.get().size()),
                out -> sharding.get().join(shards, out));
        return new SurveyIndex(folder, input, whole);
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
