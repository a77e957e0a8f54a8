package org.geoshepard.core.internal.geometry;

/** An orthonormal east-north-up frame. */
public record Frame(Vector east, Vector north, Vector up) {

    public static final Frame CARTESIAN = new Frame(Vector.X, Vector.Y, Vector.Z);

    /** This frame rotated anticlockwise about its vertical, by an angle in radians. */
    public Frame rotated(double angle) {
        Vector rotatedEast = direction(angle);
        return new Frame(rotatedEast, up.cross(rotatedEast), up);
    }

    /** The horizontal unit vector at an angle, in radians anticlockwise from east. */
    public Vector direction(double angle) {
        return east.times(Math.cos(angle)).plus(north.times(Math.sin(angle)));
    }
}
