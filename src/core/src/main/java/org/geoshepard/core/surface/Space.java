package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Internal;
import org.geoshepard.core.internal.geometry.Line;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Places;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.geometry.VerticalEmbedding;
import org.locationtech.jts.geom.Coordinate;

/** The space of the samples, which defines what coordinates mean and how distances are measured. */
public final class Space {

    /** Coordinates are east and north, in ground units. */
    public static final Space PLANE = new Space(new VerticalEmbedding(Metric.PLANE, 0));

    final VerticalEmbedding embedding;
    final Metric metric;

    Space(VerticalEmbedding embedding) {
        this.embedding = embedding;
        this.metric = embedding.metric();
    }

    /** Coordinates are degrees of longitude, in any range, and of latitude. The radius sets the ground unit. */
    public static Space sphere(double radius) {
        if (!(radius > 0 && Double.isFinite(radius))) {
            throw new BadInputException("The radius of a sphere must be above 0, not %s.", radius);
        }
        return new Space(new VerticalEmbedding(new Sphere(radius), 0));
    }

    /** The volume above and below this plane or sphere. The third coordinate is the height, in ground units. */
    public Space withHeights() {
        return new Space(new VerticalEmbedding(embedding.ground(), 1));
    }

    public boolean isVolume() {
        return embedding.isVolume();
    }

    /** Whether the coordinates are valid in this space. Only a volume uses {@code z}. */
    public boolean contains(double x, double y, double z) {
        return contains(x, y) && embedding.isInRange(z);
    }

    /** The same at height 0. */
    public boolean contains(double x, double y) {

        return Math.abs(x) <= Metric.MAX_COORDINATE
                && Math.abs(y) <= (embedding.ground() instanceof Sphere ? 90 : Metric.MAX_COORDINATE);
    }

    /** The line through some vertices, whose z is the value of the surface or NaN. It is empty if they all coincide. */
    @Internal
    public Optional<Line> lineThrough(String name, Coordinate[] vertices) {
        Points positions = new Points(vertices.length);
        for (Coordinate vertex : vertices) {
            positions.add(metric.positionOf(vertex.x, vertex.y));
        }
        return Line.through(
                name,
                positions,
                Arrays.stream(vertices).mapToDouble(Coordinate::getZ).toArray(),
                metric);
    }

    /** The coordinates of a Cartesian position of a fit: two, and the height in a volume. */
    @Internal
    public double[] locationOf(double x, double y, double z) {
        Vector position = new Vector(x, y, z);
        double[] foot = Places.locationOf(position, embedding.ground());
        return isVolume() ? new double[] {foot[0], foot[1], embedding.heightOf(position)} : foot;
    }

    /** Evaluates a function at those locations that lie in this space. The others get NaN. */
    double[] evaluate(double[] x, double[] y, double z, BiConsumer<Points, double[]> function) {
        Points positions = new Points(x.length);
        for (int i = 0; i < x.length; i++) {
            if (contains(x[i], y[i], z)) {
                positions.add(embedding.positionOf(x[i], y[i], z));
            }
        }
        double[] values = new double[x.length];
        function.accept(positions, values);
        int packed = positions.size;
        for (int i = x.length - 1; i >= 0; i--) {
            values[i] = contains(x[i], y[i], z) ? values[--packed] : Double.NaN;
        }
        return values;
    }
}
