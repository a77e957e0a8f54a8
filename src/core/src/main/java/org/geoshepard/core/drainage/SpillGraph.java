package org.geoshepard.core.drainage;

import java.util.Arrays;
import org.geoshepard.core.Job;

/** The graph of spill points between adjacent basins. Two basins may have several edges, which include the lowest. */
final class SpillGraph {

    /** Rows per parallel task. A judgement that affects speed only. */
    private static final int ROWS_PER_STRIP = 64;

    /**
     * Log2 of the edges that a strip caches. A judgement: enough for a few rows, and at 64 KB few enough for the CPU
     * cache.
     */
    private static final int CACHE_BITS = 14;

    /** Where each basin's edges start in the other two arrays (compressed sparse rows). */
    private final int[] starts;

    private final int[] targets;
    private final float[] heights;

    static SpillGraph between(int[] basins, int lastBasin, float[] heights, GridTopology topology, Job job) {
        Strip[] strips = new Strip[(topology.height + ROWS_PER_STRIP - 1) / ROWS_PER_STRIP];
        job.forEach(strips.length, i -> {
            strips[i] = new Strip();
            for (int row = i * ROWS_PER_STRIP; row < Math.min(topology.height, (i + 1) * ROWS_PER_STRIP); row++) {
                strips[i].scan(row, basins, heights, topology);
            }
        });
        return new SpillGraph(strips, lastBasin);
    }

    private SpillGraph(Strip[] strips, int lastBasin) {
        starts = new int[lastBasin + 2];
        for (Strip strip : strips) {
            for (int end = 0; end < strip.ends.size(); end++) {
                starts[strip.ends.get(end)]++;
            }
        }
        for (int basin = 1; basin < starts.length; basin++) {
            starts[basin] += starts[basin - 1];
        }
        targets = new int[starts[lastBasin]];
        heights = new float[targets.length];
        for (Strip strip : strips) {
            for (int end = 0; end < strip.ends.size(); end++) {
                int at = --starts[strip.ends.get(end)];
                targets[at] = strip.ends.get(end ^ 1);
                heights[at] = MinHeap.keyOf(strip.ranks.get(end / 2));
            }
        }
    }

    /** Runs the priority-flood from the outside, and returns the spill height of each basin. */
    float[] flood(Job job) {
        float[] spillHeights = new float[starts.length - 1];
        Arrays.fill(spillHeights, Float.POSITIVE_INFINITY);
        spillHeights[DepressionFiller.OUTSIDE] = Float.NEGATIVE_INFINITY;
        MinHeap queue = new MinHeap();
        queue.add(spillHeights[DepressionFiller.OUTSIDE], DepressionFiller.OUTSIDE);
        ProgressTicker ticker = new ProgressTicker(job, spillHeights.length);
        while (!queue.isEmpty()) {
            int basin = queue.pop();
            if (queue.lastKey() == spillHeights[basin]) {
                ticker.tick();
                spill(basin, spillHeights, queue);
            }
        }
        return spillHeights;
    }

    private void spill(int basin, float[] spillHeights, MinHeap queue) {
        for (int edge = starts[basin]; edge < starts[basin + 1]; edge++) {
            float spillHeight = Math.max(spillHeights[basin], heights[edge]);
            if (spillHeight < spillHeights[targets[edge]]) {
                spillHeights[targets[edge]] = spillHeight;
                queue.add(spillHeight, targets[edge]);
            }
        }
    }

    /** The edges in some rows. One that has left the cache is listed again, which costs less than a full hash table. */
    private static final class Strip {
        /** The two basins of each edge. */
        final IntList ends = new IntList();

        final IntList ranks = new IntList();
        private final int[] cache = new int[1 << CACHE_BITS];

        void scan(int row, int[] basins, float[] heights, GridTopology topology) {
            for (int cell = row * topology.width, end = cell + topology.width; cell < end; cell++) {
                int neighbours = topology.neighbours(cell);
                // The other four directions are covered from the neighbouring cell.
                for (int direction = Directions.EAST; direction < Directions.WEST; direction++) {
                    int other = topology.step(cell, direction);
                    if (Directions.contains(neighbours, direction) && basins[other] != basins[cell]) {
                        add(
                                Math.min(basins[cell], basins[other]),
                                Math.max(basins[cell], basins[other]),
                                Math.max(MinHeap.rankOf(heights[cell]), MinHeap.rankOf(heights[other])));
                    }
                }
            }
        }

        private void add(int low, int high, int rank) {
            int slot = ((low * 0x9E3779B1 + high) * 0x9E3779B1) >>> (Integer.SIZE - CACHE_BITS);
            int edge = cache[slot];
            if (edge < ranks.size() && ends.get(2 * edge) == low && ends.get(2 * edge + 1) == high) {
                ranks.set(edge, Math.min(rank, ranks.get(edge)));
            } else {
                cache[slot] = ranks.size();
                ends.add(low);
                ends.add(high);
                ranks.add(rank);
            }
        }
    }
}
