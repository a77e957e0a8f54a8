package org.geoshepard.core.internal.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import org.geoshepard.core.internal.space.Points;

/** One thread's working arrays, lent for the length of a call so that hot loops allocate nothing. */
public final class Scratch {

    private final int capacity;
    private final Deque<double[]> spareRows = new ArrayDeque<>();
    private final Deque<Points> sparePoints = new ArrayDeque<>();

    /** For calls on up to {@code capacity} positions. */
    public Scratch(int capacity) {
        this.capacity = capacity;
    }

    /** An array with room for a number per position, and with arbitrary content. */
    public double[] borrowRow() {
        return spareRows.isEmpty() ? new double[capacity] : spareRows.pop();
    }

    public Points borrowPoints() {
        return sparePoints.isEmpty() ? new Points(capacity) : sparePoints.pop();
    }

    public void giveBack(double[] row) {
        spareRows.push(row);
    }

    public void giveBack(Points points) {
        sparePoints.push(points);
    }
}
