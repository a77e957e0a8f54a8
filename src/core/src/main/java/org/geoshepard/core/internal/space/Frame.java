package org.geoshepard.core.internal.space;

/** Three perpendicular unit vectors at a place. */
public record Frame(Vector east, Vector north, Vector up) {

    public static final Frame CARTESIAN = new Frame(Vector.X, Vector.Y, Vector.Z);

    /** The horizontal unit vector at an angle, in radians anticlockwise from east. */
    public Vector heading(double angle) {
        return east.times(Math.cos(angle)).plus(north.times(Math.sin(angle)));
    }
}
