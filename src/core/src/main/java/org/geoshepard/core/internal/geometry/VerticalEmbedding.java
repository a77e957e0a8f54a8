package org.geoshepard.core.internal.geometry;

/**
 * Maps a ground location and a height to a Cartesian position, so that the engine treats every volume as Euclidean.
 *
 * <p>Over a sphere the radius grows exponentially with height. That keeps the ratio of vertical to horizontal lengths
 * the same at every depth, and no vertical scale can push a deep sample through the centre.
 *
 * @param scale the horizontal distance that is equivalent to one unit of height; with 0, heights are ignored
 */
public record VerticalEmbedding(Metric ground, double scale) {
    /** The limit on a scaled height, in radii of the sphere. Beyond it, positions differ too much in magnitude. */
    private static final double MAX_RADII = 10;

    public boolean isVolume() {
        return scale > 0;
    }

    /** The metric of the positions. */
    public Metric metric() {
        return isVolume() ? Metric.VOLUME : ground;
    }

    public boolean isInRange(double height) {
        double stretched = Math.abs(scale * height);
        return !isVolume() || (stretched <= Metric.MAX_COORDINATE && stretched * ground.curvature() <= MAX_RADII);
    }

    public Vector positionOf(double x, double y, double height) {
        return isVolume() ? raised(ground.positionOf(x, y), height) : ground.positionOf(x, y);
    }

    public Vector raised(Vector foot, double height) {
        return ground.curvature() == 0
                ? foot.with(2, scale * height)
                : foot.times(Math.exp(scale * height * ground.curvature()));
    }

    /** The point on the ground below or above a position. */
    public Vector footOf(Vector position) {
        return ground.curvature() == 0 ? position.with(2, 0) : ground.project(position);
    }

    public double heightOf(Vector position) {
        return (ground.curvature() == 0 ? position.z() : Math.log(horizontalScale(position)) / ground.curvature())
                / scale;
    }

    /** The length of a horizontal step at a position, divided by its length on the ground. */
    public double horizontalScale(Vector position) {
        return isVolume() && ground.curvature() != 0 ? position.length() * ground.curvature() : 1;
    }

    /** The position of the same point in another embedding over the same ground. */
    public Vector transform(Vector position, VerticalEmbedding other) {
        return other.raised(footOf(position), heightOf(position));
    }
}
