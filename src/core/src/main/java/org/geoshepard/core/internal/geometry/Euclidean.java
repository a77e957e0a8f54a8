package org.geoshepard.core.internal.geometry;

/** The plane, or the volume. */
record Euclidean(int dimension) implements Metric {

    @Override
    public int axes() {
        return dimension;
    }

    @Override
    public Vector positionOf(double x, double y) {
        return new Vector(x, y, 0);
    }

    @Override
    public Vector project(Vector position) {
        return position;
    }

    @Override
    public Frame frameAt(Vector position) {
        return Frame.CARTESIAN;
    }

    @Override
    public boolean intersects(Box box) {
        return true;
    }

    @Override
    public double groundDistance(double chord) {
        return chord;
    }

    @Override
    public Jet groundDistance(Jet chord) {
        return chord;
    }

    @Override
    public double curvature() {
        return 0;
    }
}
