package org.geoshepard.core.internal.index;

import java.util.Arrays;

/**
 * A monotone priority queue that orders entries by distance to within about 6 %. It keeps a list for each bucket of
 * distances, and is several times as fast as a heap. No entry may be added at less than the distance of the last one
 * removed.
 */
final class BucketQueue {

    /** The leading bits of a float, its exponent and three more, are the index of the bucket. */
    private static final int SHIFT = 20;

    private static final int BUCKETS = 1 << (Float.SIZE - 1 - SHIFT);

    /** Moves the buckets' limits off round numbers, where the distances between gridded samples fall. */
    private static final double SKEW = Math.PI / 3;

    private final long[] occupied = new long[BUCKETS / Long.SIZE];
    private final int[] heads = new int[BUCKETS];
    private int[] entries = new int[256];
    private int[] links = new int[256];
    private int added;
    private int size;
    private int bucket;

    void clear() {
        Arrays.fill(occupied, 0);
        added = 0;
        size = 0;
        bucket = 0;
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
        // A list ends with -1. This avoids an unpredictable branch.
        links[added] = heads[into] | (int) (isOccupied - 1);
        heads[into] = added++;
        occupied[into >> 6] |= 1L << into;
        size++;
    }

    int remove() {
        int word = bucket >> 6;
        while (occupied[word] == 0) {
            word++;
        }
        bucket = (word << 6) + Long.numberOfTrailingZeros(occupied[word]);
        int head = heads[bucket];
        heads[bucket] = links[head];
        occupied[word] &= ~((long) (links[head] >>> 31) << bucket);
        size--;
        return entries[head];
    }

    boolean lastWasAtZero() {
        return bucket == 0;
    }
}
