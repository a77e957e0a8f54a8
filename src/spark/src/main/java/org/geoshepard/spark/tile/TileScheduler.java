package org.geoshepard.spark.tile;

import java.awt.Rectangle;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.spark.api.java.JavaSparkContext;
import org.geoshepard.core.Job;
import scala.Tuple2;

/**
 * Renders tiles in waves of one Spark job each, and saves the checkpoints after every wave. Each piece of a tile is a task,
 * so a dense tile is spread over executors. A driver that dies loses the current wave, or all progress if it dies while
 * a checkpoint is being replaced on a file system that cannot do so atomically.
 */
public final class TileScheduler {

    /** A judgement: more leave fewer cores idle at the end of a wave, and fewer save progress more often. */
    private static final int PIECES_PER_CORE = 16;

    /** A tile, and the mosaics that lack it. */
    private record PendingTile(Tile tile, Map<Product, Mosaic> mosaics) implements Serializable {}

    private final JavaSparkContext spark;
    private final Map<Product, Mosaic> mosaics;
    private final Map<Product, TileCheckpoint> checkpoints;

    public TileScheduler(
            JavaSparkContext spark, Map<Product, Mosaic> mosaics, Map<Product, TileCheckpoint> checkpoints) {
        this.spark = spark;
        this.mosaics = mosaics;
        this.checkpoints = checkpoints;
    }

    public void render(List<Tile> tiles, TileRenderer renderer, Job job) {
        List<List<Rectangle>> windows = spark.parallelize(tiles, Math.min(tiles.size(), 4 * spark.defaultParallelism()))
                .map(renderer::split)
                .collect();
        List<PendingTile> wave = new ArrayList<>();
        List<Tuple2<Integer, Rectangle>> pieces = new ArrayList<>();
        for (int i = 0; i < tiles.size(); i++) {
            for (Rectangle window : windows.get(i)) {
                pieces.add(new Tuple2<>(wave.size(), window));
            }
            wave.add(pendingOf(tiles.get(i)));
            if (pieces.size() >= PIECES_PER_CORE * spark.defaultParallelism() || i + 1 == tiles.size()) {
                saveProgress(wave, run(List.copyOf(wave), List.copyOf(pieces), renderer));
                job.note("Finished %,d of %,d tiles.", i + 1, tiles.size());
                wave.clear();
                pieces.clear();
            }
        }
    }

    private PendingTile pendingOf(Tile tile) {
        Map<Product, Mosaic> missing = new HashMap<>(mosaics);
        checkpoints.forEach((product, checkpoint) -> {
            if (checkpoint.isDone(tile)) {
                missing.remove(product);
            }
        });
        return new PendingTile(tile, missing);
    }

    /** The pieces and the results are keyed by the index of their tile in the wave. */
    private Map<Integer, TileRenderer.Rendered> run(
            List<PendingTile> wave, List<Tuple2<Integer, Rectangle>> pieces, TileRenderer renderer) {
        return spark.parallelizePairs(pieces, pieces.size())
                .flatMapValues(window -> renderer.fit(window).stream().iterator())
                .groupByKey(wave.size())
                .mapToPair(fitted -> {
                    PendingTile pending = wave.get(fitted._1());
                    return new Tuple2<>(fitted._1(), renderer.write(pending.tile, fitted._2(), pending.mosaics));
                })
                .collectAsMap();
    }

    private void saveProgress(List<PendingTile> wave, Map<Integer, TileRenderer.Rendered> written) {
        checkpoints.forEach((product, checkpoint) -> {
            for (int i = 0; i < wave.size(); i++) {
                if (wave.get(i).mosaics.containsKey(product)) {
                    TileRenderer.Rendered rendered = written.getOrDefault(i, TileRenderer.Rendered.NOTHING);
                    checkpoint.markDone(
                            wave.get(i).tile,
                            Optional.ofNullable(rendered.files().get(product)));
                    rendered.transcripts().forEach(checkpoint::remember);
                }
            }
            checkpoint.save();
        });
    }
}
