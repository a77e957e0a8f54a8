package org.geoshepard.core.drainage;

import java.util.Arrays;
import org.geoshepard.core.Job;

/** The graph of the passes between adjoining basins. A pair of basins may have several, the lowest among them. */
final class SpillGraph {

    private static final int ROWS_PER_STRIP = 64;

    /** The passes that a strip remembers, as a power of two: enough for a few rows, and few enough for the cache. */
    private static final int MEMORY_BITS = 14;

    /** Where each basin's passes start in the two other arrays. */
    private final int[] starts;

    private final int[] beyond;
    private final float[] heights;

    static SpillGraph between(int[] basins, int lastBasin, float[] heights, Lattice lattice, Job job) {
        Strip[] strips = new Strip[(lattice.height + ROWS_PER_STRIP - 1) / ROWS_PER_STRIP];
        job.forEach(strips.length, i -> {
            strips[i] = new Strip();
            for (int row = i * ROWS_PER_STRIP; row < Math.min(lattice.height, (i + 1) * ROWS_PER_STRIP); row++) {
                strips[i].scan(row, basins, heights, lattice);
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
        beyond = new int[starts[lastBasin]];
        heights = new float[beyond.length];
        for (Strip strip : strips) {
            for (int end = 0; end < strip.ends.size(); end++) {
                int at = --starts[strip.ends.get(end)];
                beyond[at] = strip.ends.get(end ^ 1);
                heights[at] = MinHeap.keyOf(strip.ranks.get(end / 2));
            }
        }
    }

    /** Lets water rise from outside, and returns the level at which it enters each basin. */
    float[] flood(Job job) {
        float[] levels = new float[starts.length - 1];
        Arrays.fill(levels, Float.POSITIVE_INFINITY);
        levels[Filler.OUTSIDE] = Float.NEGATIVE_INFINITY;
        MinHeap shore = new MinHeap();
        shore.add(levels[Filler.OUTSIDE], Filler.OUTSIDE);
        ProgressTicker pulse = new ProgressTicker(job, levels.length);
        while (!shore.isEmpty()) {
            int basin = shore.pop();
            if (shore.lastKey() == levels[basin]) {
                pulse.beat();
                spill(basin, levels, shore);
            }
        }
        return levels;
    }

    private void spill(int basin, float[] levels, MinHeap shore) {
        for (int pass = starts[basin]; pass < starts[basin + 1]; pass++) {
            float level = Math.max(levels[basin], heights[pass]);
            if (level < levels[beyond[pass]]) {
                levels[beyond[pass]] = level;
                shore.add(level, beyond[pass]);
            }
        }
    }

    /** The passes in some rows. One that it has forgotten is listed again, which costs less than a full hash table. */
    private static final class Strip {
        /** The two basins of each pass. */
        final IntList ends = new IntList();

        final IntList ranks = new IntList();
        private final int[] recent = new int[1 << MEMORY_BITS];

        void scan(int row, int[] basins, float[] heights, Lattice lattice) {
            for (int cell = row * lattice.width, end = cell + lattice.width; cell < end; cell++) {
                int neighbours = lattice.neighbours(cell);
                // The other four directions are met from the other side.
                for (int direction = Compass.EAST; direction < Compass.WEST; direction++) {
                    int other = lattice.step(cell, direction);
                    if (Compass.holds(neighbours, direction) && basins[other] != basins[cell]) {
                        add(
                                Math.min(basins[cell], basins[other]),
                                Math.max(basins[cell], basins[other]),
                                Math.max(MinHeap.rankOf(heights[cell]), MinHeap.rankOf(heights[other])));
                    }
                }
            }
        }

        private void add(int low, int high, int rank) {
            int slot = ((low * 0x9E3779B1 + high) * 0x9E3779B1) >>> (Integer.SIZE - MEMORY_BITS);
            int pass = recent[slot];
            if (pass < ranks.size() && ends.get(2 * pass) == low && ends.get(2 * pass + 1) == high) {
                ranks.set(pass, Math.min(rank, ranks.get(pass)));
            } else {
                recent[slot] = ranks.size();
                ends.add(low);
                ends.add(high);
                ranks.add(rank);
            }
        }
    }
}
