package org.geoshepard.core.internal.index;

import java.io.DataOutput;
import java.io.IOException;
import java.nio.ByteBuffer;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * How a tree is stored. A page is one node with all below it, down to leaves and to stubs, which stand for other pages.
 *
 * <pre>
 * node   = kind, detail, then
 *          for LEAF: size, place of the delegate, samples
 *          for a FORK: lower node, upper node
 *          for STUB: size, bounds, delegate as a sample, file, offset, length
 * sample = a coordinate per axis, value, detail
 * </pre>
 */
final class PageFormat {

    static final byte LEAF = 0;
    static final byte FORK_LED_BY_LOWER = 1;
    static final byte FORK_LED_BY_UPPER = 2;
    static final byte STUB = 3;

    /** The most samples in a page. Choosing a method reads a page or two at each of many places, so they are small. */
    static final int PAGE_SAMPLES = 1024;

    /** A page above the lowest tier has stubs for about this many others. */
    private static final int FAN_OUT = 64;

    /** Where a page is stored. */
    record Address(int file, long offset, int length) {}

    private PageFormat() {}

    /** A node starts a page if its tier is below that of its parent. */
    static int tierOf(TreeNode node) {
        int tier = 0;
        for (long most = PAGE_SAMPLES; node.size > most; most *= FAN_OUT) {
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
