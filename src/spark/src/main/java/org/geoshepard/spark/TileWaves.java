package org.geoshepard.spark;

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
 * Has tiles made in waves, a Spark job each, and enters every wave in the ledgers. A piece is a task, so that a dense tile
 * is shared among executors, and a driver that dies loses one wave at most.
 */
final class TileWaves {

    /** Enough pieces for each core that few stand idle at the end of a wave. */
    private static final int PIECES_PER_CORE = 16;

    /** A tile, and the mosaics that lack it. */
    private record Need(Tile tile, Map<Product, Mosaic> mosaics) implements Serializable {}

    private final JavaSparkContext spark;
    private final Map<Product, Mosaic> mosaics;
    private final Map<Product, TileCheckpoint> ledgers;

    TileWaves(JavaSparkContext spark, Map<Product, Mosaic> mosaics, Map<Product, TileCheckpoint> ledgers) {
        this.spark = spark;
        this.mosaics = mosaics;
        this.ledgers = ledgers;
    }

    void make(List<Tile> tiles, TileMaker maker, Job job) {
        List<List<Rectangle>> cuts = spark.parallelize(tiles, Math.min(tiles.size(), 4 * spark.defaultParallelism()))
                .map(maker::cut)
                .collect();
        List<Need> wave = new ArrayList<>();
        List<Tuple2<Integer, Rectangle>> pieces = new ArrayList<>();
        for (int i = 0; i < tiles.size(); i++) {
            for (Rectangle window : cuts.get(i)) {
                pieces.add(new Tuple2<>(wave.size(), window));
            }
            wave.add(needOf(tiles.get(i)));
            if (pieces.size() >= PIECES_PER_CORE * spark.defaultParallelism() || i + 1 == tiles.size()) {
                enter(wave, run(List.copyOf(wave), List.copyOf(pieces), maker));
                job.note("Made %,d of %,d tiles.", i + 1, tiles.size());
                wave.clear();
                pieces.clear();
            }
        }
    }

    private Need needOf(Tile tile) {
        Map<Product, Mosaic> lacking = new HashMap<>(mosaics);
        ledgers.forEach((product, ledger) -> {
            if (ledger.isDone(tile)) {
                lacking.remove(product);
            }
        });
        return new Need(tile, lacking);
    }

    /** Pieces and the stamps that are returned go by the place of their tile in the wave. */
    private Map<Integer, Map<Product, String>> run(
            List<Need> wave, List<Tuple2<Integer, Rectangle>> pieces, TileMaker maker) {
        return spark.parallelizePairs(pieces, pieces.size())
                .flatMapValues(window -> maker.fit(window).stream().iterator())
                .groupByKey(wave.size())
                .mapToPair(fitted -> {
                    Need need = wave.get(fitted._1());
                    return new Tuple2<>(fitted._1(), maker.write(need.tile, fitted._2(), need.mosaics));
                })
                .collectAsMap();
    }

    private void enter(List<Need> wave, Map<Integer, Map<Product, String>> written) {
        ledgers.forEach((product, ledger) -> {
            for (int i = 0; i < wave.size(); i++) {
                if (wave.get(i).mosaics.containsKey(product)) {
                    ledger.enter(
                            wave.get(i).tile,
                            Optional.ofNullable(
                                    written.getOrDefault(i, Map.of()).get(product)));
                }
            }
            ledger.save();
        });
    }
}
