package org.geoshepard.core.internal.index;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * The storage format of a tree. A page is a subtree, down to leaves and to stubs, which refer to other pages.
 *
 * <pre>
 * node   = kind, separation, then
 *          for LEAF: size, offset of the representative, samples
 *          for a BRANCH: lower node, upper node; the kind says which has the representative
 *          for STUB: size, bounds, representative as a sample, file, offset, length
 * sample = a coordinate per axis, value, separation, count
 * count  = one byte, or LARGE_COUNT and then a double
 * </pre>
 */
final class PageFormat {

    static final byte LEAF = 0;
    static final byte BRANCH_FROM_LOWER = 1;
    static final byte BRANCH_FROM_UPPER = 2;
    static final byte STUB = 3;

    /** Stands before a number of readings that does not fit a byte. */
    static final byte LARGE_COUNT = 0;

    /**
     * The maximum number of samples in a page. Pages are small, as model selection reads one or two at many locations.
     */
    static final int PAGE_SAMPLES = 1024;

    /** A page above the lowest tier has stubs for about this many others. */
    private static final int FAN_OUT = 64;

    /** Where a page is stored. */
    record Address(int file, long offset, int length) {}

    private PageFormat() {}

    /** A node starts a page if its tier is below that of its parent. */
    static int tierOf(TreeNode node) {
        int tier = 0;
        for (long capacity = PAGE_SAMPLES; node.size > capacity; capacity *= FAN_OUT) {
            tier++;
        }
        return tier;
    }

    static void put(Vector vector, DataOutput out) throws IOException {
        out.writeDouble(vector.x());
        out.writeDouble(vector.y());
        out.writeDouble(vector.z());
    }

    static Vector vector(ByteBuffer in) {
        return new Vector(in.getDouble(), in.getDouble(), in.getDouble());
    }
}
