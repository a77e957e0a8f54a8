package org.geoshepard.core.internal.geometry;

/** All that tells the plane, the volume and the sphere apart. */
public sealed interface Metric permits Euclidean, Sphere {

    Metric PLANE = new Euclidean(2);
    Metric VOLUME = new Euclidean(3);

    /** The number of directions in which one can move: 2 on the sphere. */
    int dimension();

    /** The number of Cartesian axes along which positions vary: 3 on the sphere. */
    int axes();

    /** The position of a pair of horizontal coordinates: east and north, or degrees of longitude and latitude. */
    Vector place(double x, double y);

    /** The place nearest to a position. */
    Vector project(Vector position);

    /** The local directions at the place nearest to a position. */
    Frame frameAt(Vector position);

    /** Whether any of this space lies within the box. */
    boolean meets(Box box);

    /** The distance on the ground between places that a straight line of this length joins. */
    double groundDistance(double chord);

    /** The same, with derivatives. */
    Jet groundDistance(Jet chord);

    /** How fast a straight path on the ground turns downwards, in radians per ground unit. */
    double curvature();
}
