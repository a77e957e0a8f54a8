package org.geoshepard.core.internal.index;

import java.util.Arrays;

/**
 * Hands out entries by rising distance, to within about 6 %. It keeps a list for each small range of distances, and is
 * several times as fast as a heap. No entry may be added at less than the distance of the last one removed.
 */
final class BucketQueue {

    /** The leading bits of a float, its exponent and three more, number the ranges. */
    private static final int SHIFT = 20;

    private static final int RANGES = 1 << (Float.SIZE - 1 - SHIFT);

    /** Moves the ranges' limits off round numbers, where the distances between gridded samples fall. */
    private static final double SKEW = Math.PI / 3;

    private final long[] occupied = new long[RANGES / Long.SIZE];
    private final int[] heads = new int[RANGES];
    private int[] entries = new int[256];
    private int[] links = new int[256];
    private int added;
    private int size;
    private int range;

    void clear() {
        Arrays.fill(occupied, 0);
        added = 0;
        size = 0;
        range = 0;
    }

    boolean isEmpty() {
        return size == 0;
    }

    void add(double squaredDistance, int entry) {
        if (added == entries.length) {
            entries = Arrays.copyOf(entries, 2 * added);
            links = Arrays.copyOf(links, 2 * added);
        }
        int into = Float.floatToRawIntBits((float) (squaredDistance * SKEW)) >>> SHIFT;
        long isOccupied = (occupied[into >> 6] >>> into) & 1;
        entries[added] = entry;
        // The end of a list is -1. This has no branch, which could not be predicted.
        links[added] = heads[into] | (int) (isOccupied - 1);
        heads[into] = added++;
        occupied[into >> 6] |= 1L << into;
        size++;
    }

    int remove() {
        int word = range >> 6;
        while (occupied[word] == 0) {
            word++;
        }
        range = (word << 6) + Long.numberOfTrailingZeros(occupied[word]);
        int head = heads[range];
        heads[range] = links[head];
        occupied[word] &= ~((long) (links[head] >>> 31) << range);
        size--;
        return entries[head];
    }

    boolean lastWasAtZero() {
        return range == 0;
    }
}
