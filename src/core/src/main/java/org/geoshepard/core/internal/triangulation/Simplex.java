package org.geoshepard.core.internal.triangulation;

import java.util.Arrays;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.jspecify.annotations.Nullable;

/** A triangle or, in a volume, a tetrahedron of samples. Its vertices are in ascending order. */
public final class Simplex {
    /** If a simplex's height is below this fraction of its longest edge, round-off swamps the slope across it. */
    private static final double MIN_RELATIVE_HEIGHT = 1e-7;

    /** An angle within this many radians of a straight one makes a sliver. */
    private static final double SLIVER_ANGLE = 1e-3;

    private final int[] vertices;

    private Simplex(int[] vertices) {
        this.vertices = vertices;
    }

    /** Takes ownership of the array. */
    static Simplex of(int... vertices) {
        Arrays.sort(vertices);
        return new Simplex(vertices);
    }

    public int[] vertices() {
        return vertices.clone();
    }

    /**
     * The longest edge to the power of the number of vertices, divided by the area or volume, up to a factor. This
     * bounds the error in the gradient of a linear interpolant. It is infinite if the simplex is degenerate.
     */
    double errorBound(IndexedSamples samples) {
        double squared = 0;
        for (int i = 1; i < vertices.length; i++) {
            for (int j = 0; j < i; j++) {
                squared = Math.max(
                        squared,
                        samples.points()
                                .squaredDistance(vertices[i], samples.points().get(vertices[j])));
            }
        }
        double longest = Math.sqrt(squared);
        double scale = isTriangle() ? squared : squared * longest;
        // A triangle is seen from above, so that three samples on a great circle count as collinear.
        double measure =
                Math.abs(edge(1, samples).cross(edge(2, samples)).dot(isTriangle() ? up(samples) : edge(3, samples)));
        return measure > MIN_RELATIVE_HEIGHT * scale ? longest * scale / measure : Double.POSITIVE_INFINITY;
    }

    /** Whether this triangle has a nearly straight angle, so that its slope magnifies any curvature in the values. */
    boolean isSliver(IndexedSamples samples) {
        Vector a = edge(1, samples);
        Vector b = edge(2, samples);
        double c = a.minus(b).length();
        double shorterTwo = a.length() * b.length() * c / Math.max(c, Math.max(a.length(), b.length()));
        return Math.abs(a.cross(b).dot(up(samples))) < SLIVER_ANGLE * shorterTwo;
    }

    /**
     * The linear interpolant of the vertices. A triangle leaves one condition open: no vertical change, or on the
     * sphere the value 0 at its centre. The latter is the sum of the values times the spherical barycentric
     * coordinates, which add up to more than 1 and so do not reproduce constants.
     */
    public NodalFunction fit(IndexedSamples samples, boolean isZeroAtCentre) {
        Vector first = samples.points().get(vertices[0]);
        double value = samples.value(vertices[0]);
        Vector a = edge(1, samples);
        Vector b = edge(2, samples);
        Vector c = !isTriangle() ? edge(3, samples) : isZeroAtCentre ? first : up(samples);
        double riseAlongC = !isTriangle() ? samples.value(vertices[3]) - value : isZeroAtCentre ? value : 0;
        Vector slope = b.cross(c)
                .times(samples.value(vertices[1]) - value)
                .plus(c.cross(a).times(samples.value(vertices[2]) - value))
                .plus(a.cross(b).times(riseAlongC))
                .times(1 / a.cross(b).dot(c));
        return new NodalFunction.Linear(first, value, slope);
    }

    private boolean isTriangle() {
        return vertices.length == 3;
    }

    private Vector edge(int vertex, IndexedSamples samples) {
        return samples.points().get(vertices[vertex]).minus(samples.points().get(vertices[0]));
    }

    private Vector up(IndexedSamples samples) {
        return samples.metric().frameAt(samples.points().get(vertices[0])).up();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Simplex simplex && Arrays.equals(vertices, simplex.vertices);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(vertices);
    }
}
