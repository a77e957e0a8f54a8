package org.geoshepard.core.field;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.pde.collocation.Collocation;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/** The solution of a {@link FieldProblem}. Immutable, so threads may share it. */
public final class SolvedField {
    private final Collocation collocation;
    private final IndexedPointInAreaLocator domain;
    private final Coordinate origin;

    SolvedField(Collocation collocation, Geometry domain, Coordinate origin) {
        this.collocation = collocation;
        this.domain = new IndexedPointInAreaLocator(domain);
        this.origin = origin;
    }

    /** The method string, with its options. */
    public String method() {
        return collocation.method();
    }

    /** The values at a batch of positions, and NaN outside the domain. */
    public double[] valuesAt(double[] x, double[] y) {
        ToDoubleFunction<Vector> field = collocation.evaluator();
        return IntStream.range(0, x.length)
                .mapToObj(i -> new Coordinate(x[i] - origin.x, y[i] - origin.y))
                .mapToDouble(position -> position.isValid() && domain.locate(position) != Location.EXTERIOR
                        ? field.applyAsDouble(new Vector(position.x, position.y, 0))
                        : Double.NaN)
                .toArray();
    }

    /** The singular points that were found, each with the coefficient of its leading singular function as z. */
    public List<Coordinate> singularPoints() {
        return collocation.intensities().entrySet().stream()
                .map(point -> new Coordinate(
                        point.getKey().x() + origin.x, point.getKey().y() + origin.y, point.getValue()))
                .toList();
    }
}
