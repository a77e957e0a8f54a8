package org.geoshepard.core.surface;

import java.util.function.BiConsumer;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.VerticalEmbedding;

/** Where samples lie, which says what a pair of coordinates means and how distances are measured. */
public final class Space {

    /** Coordinates are east and north, in ground units. */
    public static final Space PLANE = new Space(new VerticalEmbedding(Metric.PLANE, 0));

    final VerticalEmbedding relief;
    final Metric metric;

    Space(VerticalEmbedding relief) {
        this.relief = relief;
        this.metric = relief.metric();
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
        return new Space(new VerticalEmbedding(relief.ground(), 1));
    }

    public boolean isVolume() {
        return relief.isVolume();
    }

    /** Whether the coordinates name a place in this space. Only a volume looks at {@code z}. */
    public boolean contains(double x, double y, double z) {
        return contains(x, y) && relief.holds(z);
    }

    /** The same at height 0. */
    public boolean contains(double x, double y) {
        // The bound keeps squares and cubes of distances within the range of a double.
        return Math.abs(x) <= 1e15 && Math.abs(y) <= (relief.ground() instanceof Sphere ? 90 : 1e15);
    }

    /** Has a function fill in the values at those places that lie in this space. The others get NaN. */
    double[] evaluate(double[] x, double[] y, double z, BiConsumer<Points, double[]> function) {
        Points positions = new Points(x.length);
        for (int i = 0; i < x.length; i++) {
            if (contains(x[i], y[i], z)) {
                positions.add(relief.place(x[i], y[i], z));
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
