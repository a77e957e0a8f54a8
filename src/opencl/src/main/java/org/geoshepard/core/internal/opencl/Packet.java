package org.geoshepard.core.internal.opencl;

import java.util.Arrays;
import org.geoshepard.core.internal.fit.AnisotropyTransform;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** Numbers on their way to the device. */
final class Packet {
    private double[] numbers = new double[1024];
    private int size;

    int size() {
        return size;
    }

    /** The packet's own array, which is longer than its content. */
    double[] numbers() {
        return numbers;
    }

    void add(double number) {
        if (size == numbers.length) {
            numbers = Arrays.copyOf(numbers, 2 * size);
        }
        numbers[size++] = number;
    }

    void add(Vector vector) {
        add(vector.x());
        add(vector.y());
        add(vector.z());
    }

    void add(AnisotropyTransform scaling) {
        add(scaling.rowX());
        add(scaling.rowY());
        add(scaling.rowZ());
    }

    /** Adds the offsets of some points from the last of them, and returns that origin. */
    Vector addOffsets(Points points, int[] members) {
        Vector origin = points.get(members[members.length - 1]);
        for (int member : members) {
            add(points.get(member).minus(origin));
        }
        return origin;
    }
}
