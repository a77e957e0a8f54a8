package org.geoshepard.core.internal.geometry;

/**
 * Turns a place on the ground and a height into a position, so that a volume is just three Cartesian axes to the engine.
 *
 * <p>Over a sphere the radius grows exponentially with height. That keeps the ratio of vertical to horizontal lengths
 * the same at every depth, and no stretch can push a deep sample through the centre.
 *
 * @param scale the horizontal distance that counts as much as one unit of height; with 0, heights are ignored
 */
public record VerticalEmbedding(Metric ground, double scale) {
    /** The greatest stretched height, in radii of the sphere. Beyond it, positions differ in size by too many digits. */
    private static final double MOST_RADII = 10;

    public boolean isVolume() {
        return scale > 0;
    }

    /** The metric of the positions. */
    public Metric metric() {
        return isVolume() ? Metric.VOLUME : ground;
    }

    public boolean holds(double height) {
        double stretched = Math.abs(scale * height);
        return !isVolume() || (stretched <= 1e15 && stretched * ground.curvature() <= MOST_RADII);
    }

    public Vector place(double x, double y, double height) {
        return isVolume() ? raised(ground.place(x, y), height) : ground.place(x, y);
    }

    public Vector raised(Vector foot, double height) {
        return ground.curvature() == 0
                ? foot.with(2, scale * height)
                : foot.times(Math.exp(scale * height * ground.curvature()));
    }

    /** The place on the ground below or above a position. */
    public Vector footOf(Vector position) {
        return ground.curvature() == 0 ? position.with(2, 0) : ground.project(position);
    }

    public double heightOf(Vector position) {
        return (ground.curvature() == 0 ? position.z() : Math.log(widening(position)) / ground.curvature()) / scale;
    }

    /** How many times as long a horizontal step is at a position as on the ground. */
    public double widening(Vector position) {
        return isVolume() && ground.curvature() != 0 ? position.length() * ground.curvature() : 1;
    }

    /** Where a position lies in another relief over the same ground. */
    public Vector moved(Vector position, VerticalEmbedding other) {
        return other.raised(footOf(position), heightOf(position));
    }
}
