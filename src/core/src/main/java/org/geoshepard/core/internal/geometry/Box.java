package org.geoshepard.core.internal.geometry;

/** An axis-aligned box, by its centre and half-widths. It may be flat along any axis. */
public record Box(Vector centre, Vector half) {

    public static Box at(Vector point) {
        return new Box(point, Vector.ZERO);
    }

    public double radius() {
        return half.length();
    }

    public Box scaled(double factor) {
        return new Box(centre, half.times(factor));
    }

    public int longestAxis() {
        return half.x() >= half.y() && half.x() >= half.z() ? 0 : half.y() >= half.z() ? 1 : 2;
    }

    /** The half that lies below the middle of the longest axis. */
    public Box lower() {
        return halfOnSide(-1);
    }

    /** The half that lies above the middle of the longest axis. */
    public Box upper() {
        return halfOnSide(1);
    }

    private Box halfOnSide(int side) {
        int axis = longestAxis();
        double quarter = half.along(axis) / 2;
        return new Box(centre.with(axis, centre.along(axis) + side * quarter), half.with(axis, quarter));
    }

    public Bounds bounds() {
        return new Bounds(
                centre.x() - half.x(),
                centre.y() - half.y(),
                centre.z() - half.z(),
                centre.x() + half.x(),
                centre.y() + half.y(),
                centre.z() + half.z());
    }
}
