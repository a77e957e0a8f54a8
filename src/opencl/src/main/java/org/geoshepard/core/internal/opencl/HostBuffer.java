package org.geoshepard.core.internal.opencl;

import java.util.Arrays;
import org.geoshepard.core.internal.fit.AnisotropyTransform;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** A growable array of doubles to be copied to the device. */
final class HostBuffer {
    private double[] numbers = new double[1024];
    private int size;

    int size() {
        return size;
    }

    /** The backing array, which may be longer than {@link #size}. */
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

    void add(AnisotropyTransform transform) {
        add(transform.rowX());
        add(transform.rowY());
        add(transform.rowZ());
    }

    /** Adds the offsets of some points from the last of them, and returns that origin. */
    Vector addOffsets(Points points, int[] indices) {
        Vector origin = points.get(indices[indices.length - 1]);
        for (int index : indices) {
            add(points.get(index).minus(origin));
        }
        return origin;
    }
}
