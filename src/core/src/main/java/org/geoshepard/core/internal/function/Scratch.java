package org.geoshepard.core.internal.function;

import java.util.ArrayDeque;
import java.util.Deque;
import org.geoshepard.core.internal.geometry.Points;

/** One thread's pool of work arrays, borrowed for the duration of a call so that hot loops allocate nothing. */
public final class Scratch {

    private final Deque<double[]> spareRows = new ArrayDeque<>();
    private final Deque<Points> sparePoints = new ArrayDeque<>();

    /** An array of at least this length, with arbitrary content. */
    public double[] borrowRow(int length) {
        double[] spare = spareRows.poll();
        return spare != null && spare.length >= length ? spare : new double[2 * length];
    }

    /** A buffer for at least this many positions, with arbitrary content. */
    public Points borrowPoints(int capacity) {
        Points spare = sparePoints.poll();
        return spare != null && spare.x.length >= capacity ? spare : new Points(2 * capacity);
    }

    public void release(double[] row) {
        spareRows.push(row);
    }

    public void release(Points points) {
        sparePoints.push(points);
    }
}
