package org.geoshepard.core.internal.triangulation;

import java.util.Arrays;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.jspecify.annotations.Nullable;

/** A triangle or, in a volume, a tetrahedron of samples. Its corners are in rising order. */
public final class Simplex {
    /** A simplex lower than this share of its longest side has no slope across it that rounding leaves intact. */
    private static final double THINNEST = 1e-7;

    /** An angle within this many radians of a straight one makes a sliver. */
    private static final double SLIVER = 1e-3;

    private final int[] corners;

    private Simplex(int[] corners) {
        this.corners = corners;
    }

    /** Takes over the array. */
    static Simplex of(int... corners) {
        Arrays.sort(corners);
        return new Simplex(corners);
    }

    public int[] corners() {
        return corners.clone();
    }

    /**
     * The longest side to the power of the number of corners, over the area or volume but for a factor. This bounds the error
     * in the slope of a linear fit. It is infinite if the simplex is flat.
     */
    double badness(IndexedSamples cloud) {
        double squared = 0;
        for (int i = 1; i < corners.length; i++) {
            for (int j = 0; j < i; j++) {
                squared = Math.max(
                        squared,
                        cloud.points()
                                .squaredDistance(corners[i], cloud.points().get(corners[j])));
            }
        }
        double longest = Math.sqrt(squared);
        double roomiest = isTriangle() ? squared : squared * longest;
        // A triangle is seen from above, so that three samples on a great circle count as collinear.
        double content = Math.abs(edge(1, cloud).cross(edge(2, cloud)).dot(isTriangle() ? up(cloud) : edge(3, cloud)));
        return content > THINNEST * roomiest ? longest * roomiest / content : Double.POSITIVE_INFINITY;
    }

    /** Whether this triangle has a nearly straight angle, and so a slope across it that magnifies any bend in the values. */
    boolean isSliver(IndexedSamples cloud) {
        Vector a = edge(1, cloud);
        Vector b = edge(2, cloud);
        double c = a.minus(b).length();
        double shorterTwo = a.length() * b.length() * c / Math.max(c, Math.max(a.length(), b.length()));
        return Math.abs(a.cross(b).dot(up(cloud))) < SLIVER * shorterTwo;
    }

    /**
     * The linear function through the corners. A triangle leaves one condition open: no change upwards, or on the sphere
     * the value 0 at its centre. The latter is the sum of the values times the spherical barycentric coordinates, which
     * exceed 1 in total and so bulge a constant.
     */
    public NodalFunction fit(IndexedSamples cloud, boolean isZeroAtCentre) {
        Vector first = cloud.points().get(corners[0]);
        double level = cloud.value(corners[0]);
        Vector a = edge(1, cloud);
        Vector b = edge(2, cloud);
        Vector c = !isTriangle() ? edge(3, cloud) : isZeroAtCentre ? first : up(cloud);
        double riseAlongC = !isTriangle() ? cloud.value(corners[3]) - level : isZeroAtCentre ? level : 0;
        Vector slope = b.cross(c)
                .times(cloud.value(corners[1]) - level)
                .plus(c.cross(a).times(cloud.value(corners[2]) - level))
                .plus(a.cross(b).times(riseAlongC))
                .times(1 / a.cross(b).dot(c));
        return new NodalFunction.Linear(first, level, slope);
    }

    private boolean isTriangle() {
        return corners.length == 3;
    }

    private Vector edge(int corner, IndexedSamples cloud) {
        return cloud.points().get(corners[corner]).minus(cloud.points().get(corners[0]));
    }

    private Vector up(IndexedSamples cloud) {
        return cloud.metric().frameAt(cloud.points().get(corners[0])).up();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Simplex simplex && Arrays.equals(corners, simplex.corners);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(corners);
    }
}
