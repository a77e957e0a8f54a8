package org.geoshepard.core.internal.geometry;

/** An axis-aligned bounding box, by its limits. They are inclusive, and may be infinite. */
public record Bounds(double minX, double minY, double minZ, double maxX, double maxY, double maxZ) {

    public Bounds(Vector min, Vector max) {
        this(min.x(), min.y(), min.z(), max.x(), max.y(), max.z());
    }

    public Vector min() {
        return new Vector(minX, minY, minZ);
    }

    public Vector max() {
        return new Vector(maxX, maxY, maxZ);
    }

    public Box box() {
        return new Box(min().plus(max()).times(0.5), max().minus(min()).times(0.5));
    }

    /** One of the six limits, numbered from 0: the lower and then the upper of each axis. */
    public double side(int side) {
        return (side % 2 == 0 ? min() : max()).along(side / 2);
    }

    public Bounds withSide(int side, double limit) {
        return side % 2 == 0
                ? new Bounds(min().with(side / 2, limit), max())
                : new Bounds(min(), max().with(side / 2, limit));
    }

    /**
     * Moves to infinity each side that is not strictly inside other bounds. In the plane that includes both z sides.
     */
    public Bounds openedBeyond(Bounds other) {
        Bounds bounds = this;
        for (int side = 0; side < 6; side++) {
            int outwards = side % 2 == 0 ? -1 : 1;
            if (outwards * (side(side) - other.side(side)) >= 0) {
                bounds = bounds.withSide(side, outwards * Double.POSITIVE_INFINITY);
            }
        }
        return bounds;
    }

    /** One of the eight corners, numbered from 0. */
    public Vector corner(int index) {
        return new Vector(
                (index & 1) == 0 ? minX : maxX, (index & 2) == 0 ? minY : maxY, (index & 4) == 0 ? minZ : maxZ);
    }

    public Bounds union(Bounds other) {
        return new Bounds(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.min(minZ, other.minZ),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY),
                Math.max(maxZ, other.maxZ));
    }

    public boolean contains(double x, double y, double z) {
        return x >= minX && x <= maxX && y >= minY && y <= maxY && z >= minZ && z <= maxZ;
    }

    public boolean contains(Bounds other) {
        return contains(other.minX, other.minY, other.minZ) && contains(other.maxX, other.maxY, other.maxZ);
    }

    public boolean intersects(Bounds other) {
        return other.minX <= maxX
                && other.maxX >= minX
                && other.minY <= maxY
                && other.maxY >= minY
                && other.minZ <= maxZ
                && other.maxZ >= minZ;
    }

    public double squaredDistanceTo(double x, double y, double z) {
        return square(gap(minX - x, x - maxX)) + square(gap(minY - y, y - maxY)) + square(gap(minZ - z, z - maxZ));
    }

    public double squaredDistanceTo(Bounds other) {
        return square(gap(minX - other.maxX, other.minX - maxX))
                + square(gap(minY - other.maxY, other.minY - maxY))
                + square(gap(minZ - other.maxZ, other.minZ - maxZ));
    }

    /** The positive one of two numbers, or zero. Unlike {@code Math.max}, this has no branch and no NaN handling. */
    private static double gap(double below, double above) {
        return (below + Math.abs(below) + (above + Math.abs(above))) * 0.5;
    }

    private static double square(double value) {
        return value * value;
    }
}
