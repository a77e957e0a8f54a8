package org.geoshepard.core.internal.geometry;

/** A sphere centred on the origin, with the north pole on the z axis and longitude 0 on the x axis. */
public record Sphere(double radius) implements Metric {

    @Override
    public int dimension() {
        return 2;
    }

    @Override
    public int axes() {
        return 3;
    }

    /** Equivalent coordinates, such as longitudes 180 and -180 or any longitude at a pole, give identical positions. */
    @Override
    public Vector positionOf(double longitude, double latitude) {
        if (Math.abs(latitude) == 90) {
            return new Vector(0, 0, Math.copySign(radius, latitude));
        }
        double lambda = Math.toRadians(longitude - 360 * Math.floor((longitude + 180) / 360));
        double phi = Math.toRadians(latitude);
        double fromAxis = radius * Math.cos(phi);
        return new Vector(fromAxis * Math.cos(lambda), fromAxis * Math.sin(lambda), radius * Math.sin(phi));
    }

    /** In degrees from -180 to 180, rounded so that a round longitude comes back from {@link #positionOf} as it was. */
    public static double longitudeOf(Vector position) {
        return roundedDegrees(Math.atan2(position.y(), position.x()));
    }

    public static double latitudeOf(Vector position) {
        return roundedDegrees(
                Math.atan2(position.z(), Math.sqrt(position.x() * position.x() + position.y() * position.y())));
    }

    private static double roundedDegrees(double radians) {
        return Math.rint(Math.toDegrees(radians) * 1e10) / 1e10;
    }

    @Override
    public Vector project(Vector position) {
        return frameAt(position).up().times(radius);
    }

    /** On the polar axis, east and north are those of longitude 0. */
    @Override
    public Frame frameAt(Vector position) {
        boolean onAxis = position.x() == 0 && position.y() == 0;
        Vector up = onAxis ? Vector.Z.times(Math.copySign(1, position.z())) : position.unit();
        Vector east = onAxis ? Vector.Y : Vector.Z.cross(up).unit();
        return new Frame(east, up.cross(east), up);
    }

    @Override
    public boolean intersects(Box box) {
        Vector centre = box.centre();
        Vector farthest = new Vector(Math.abs(centre.x()), Math.abs(centre.y()), Math.abs(centre.z())).plus(box.half());
        return box.bounds().squaredDistanceTo(0, 0, 0) <= radius * radius && farthest.length() >= radius;
    }

    /** From the chord, because the arc cosine of a dot product loses short distances. */
    @Override
    public double groundDistance(double chord) {
        double sine = chord / (2 * radius);
        double squared = sine * sine;
        // For the usual short chords the series is exact to round-off, and ten times as fast.
        return sine < 0.01
                ? chord * (1 + squared * (1.0 / 6 + squared * (3.0 / 40 + squared * 15 / 336)))
                : 2 * radius * Math.asin(Math.min(1, sine));
    }

    @Override
    public Jet groundDistance(Jet chord) {
        double sine = chord.value() / (2 * radius);
        double rate = 1 / Math.sqrt(1 - sine * sine);
        return chord.compose(groundDistance(chord.value()), rate, sine * rate * rate * rate / (2 * radius));
    }

    @Override
    public double curvature() {
        return 1 / radius;
    }
}
