package org.geoshepard.core.internal.geometry;

/** Three perpendicular unit vectors at a place. */
public record Frame(Vector east, Vector north, Vector up) {

    public static final Frame CARTESIAN = new Frame(Vector.X, Vector.Y, Vector.Z);

    /** This frame turned anticlockwise about its vertical, by an angle in radians. */
    public Frame turned(double angle) {
        Vector ahead = heading(angle);
        return new Frame(ahead, up.cross(ahead), up);
    }

    /** The horizontal unit vector at an angle, in radians anticlockwise from east. */
    public Vector heading(double angle) {
        return east.times(Math.cos(angle)).plus(north.times(Math.sin(angle)));
    }
}
