package org.geoshepard.core.internal.pde.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.geoshepard.core.internal.pde.boundary.ControlVolume;
import org.geoshepard.core.internal.pde.boundary.Corner;
import org.geoshepard.core.internal.pde.boundary.Node;
import org.geoshepard.core.internal.pde.boundary.Nodes;

/**
 * The singular functions of one corner: powers of the distance from it times the sine or cosine of a multiple of the angle,
 * and the angle itself where the value jumps. Each has an unknown coefficient. Immutable.
 *
 * <p>The paper finds the coefficients by making the rest of the field orthogonal to the functions over the whole domain,
 * which is right only if their series is the whole solution. Here that holds near the corner only, and for what is left of
 * the functions beside polynomials. It then says that the rest is smooth, which is true of any problem.
 */
public final class Singularity {
    /** The nodes that determine the coefficients, for each term of the polynomials. */
    private static final int NODES_PER_TERM = 4;

    /** A function of which less than this share is left beside the earlier ones adds nothing to them. */
    private static final double DEPENDENT = 1e-5;

    private final Corner corner;
    private final Nodes nodes;
    private final int firstUnknown;
    private final List<Double> exponents = new ArrayList<>();
    private final List<SparseRow> rows = new ArrayList<>();

    Singularity(Corner corner, Nodes nodes, int degree, int firstUnknown) {
        this.corner = corner;
        this.nodes = nodes;
        this.firstUnknown = firstUnknown;
        double middle = corner.bearing() + corner.angle() / 2;
        Vector eye = apex().plus(new Vector(Math.cos(middle), Math.sin(middle), 0).times(nodes.spacing() / 4));
        int wanted = NODES_PER_TERM * Monomials.count(2, degree);
        int[] near = Arrays.stream(nodes.seenFrom(apex(), eye, new NearestNeighbours(nodes.cloud(), 3 * wanted)))
                .limit(wanted)
                .toArray();
        if (near.length == wanted) {
            choose(near, eye, degree);
        }
    }

    private void choose(int[] near, Vector eye, int degree) {
        List<double[]> basis = new ArrayList<>();
        for (int total = 0; total <= degree; total++) {
            for (int east = 0; east <= total; east++) {
                double[] monomial = new double[near.length];
                for (int i = 0; i < near.length; i++) {
                    Vector offset = offsetOf(nodes.get(near[i]).position());
                    monomial[i] = Math.pow(offset.x(), east) * Math.pow(offset.y(), total - east);
                }
                extend(basis, monomial);
            }
        }
        List<double[]> functions = new ArrayList<>();
        DoubleStream series = IntStream.iterate(0, n -> corner.exponent(n) < Math.max(2, degree - 1), n -> n + 1)
                .mapToDouble(corner::exponent);
        for (double exponent : DoubleStream.concat(corner.jumps() ? DoubleStream.of(0) : DoubleStream.empty(), series)
                .toArray()) {
            double[] function = Arrays.stream(near)
                    .mapToDouble(node -> valueAt(exponent, nodes.get(node).position(), angleOf(nodes.get(node), eye)))
                    .toArray();
            if (extend(basis, function.clone())) {
                exponents.add(exponent);
                functions.add(function);
            }
        }
        for (double[] test : basis.subList(basis.size() - size(), basis.size())) {
            Map<Integer, Double> row = new HashMap<>();
            IntStream.range(0, near.length).forEach(i -> row.put(near[i], test[i]));
            IntStream.range(0, size()).forEach(term -> row.put(unknown(term), -dot(test, functions.get(term))));
            rows.add(SparseRow.of(row));
        }
    }

    /** Adds what is new in a vector to an orthonormal basis, and tells whether anything was. */
    private static boolean extend(List<double[]> basis, double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        for (int pass = 0; pass < 2; pass++) {
            for (double[] earlier : basis) {
                double overlap = dot(earlier, vector);
                Arrays.setAll(vector, i -> vector[i] - overlap * earlier[i]);
            }
        }
        double left = Math.sqrt(dot(vector, vector));
        Arrays.setAll(vector, i -> vector[i] / left);
        return left > DEPENDENT * length && basis.add(vector);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    Vector apex() {
        return corner.apex();
    }

    /** The number of functions, which is 0 where too few nodes can see the corner. */
    int size() {
        return exponents.size();
    }

    int unknown(int term) {
        return firstUnknown + term;
    }

    /** The equations for the coefficients. */
    List<SparseRow> rows() {
        return rows;
    }

    /** The first coefficient, for distances in ground units. */
    double intensity(double[] unknowns) {
        return unknowns[firstUnknown] / Math.pow(nodes.spacing(), exponents.get(0));
    }

    /** Whether a place lies between the two walls of the corner, were they straight and endless. */
    boolean faces(Vector place) {
        return Math.abs(angleNear(place, corner.angle() / 2) - corner.angle() / 2) <= corner.angle() / 2 + 0.5;
    }

    /** The angle of a place, on the branch that runs on to it without a break from an eye. */
    double angleOf(Vector place, Vector eye) {
        return angleNear(place, angleNear(eye, corner.angle() / 2));
    }

    double angleOf(Node node, Vector eye) {
        return angleNear(node.position(), angleOf(node.eye(), eye));
    }

    private double angleNear(Vector place, double near) {
        Vector offset = offsetOf(place);
        return offset.dot(offset) == 0
                ? corner.angle() / 2
                : near + Math.IEEEremainder(Math.atan2(offset.y(), offset.x()) - corner.bearing() - near, 2 * Math.PI);
    }

    private Vector offsetOf(Vector place) {
        return place.minus(apex()).times(1 / nodes.spacing());
    }

    /** The sum of the functions, each times its coefficient. */
    double sumAt(Vector place, double angle, double[] unknowns) {
        double sum = 0;
        for (int term = 0; term < size(); term++) {
            sum += unknowns[unknown(term)] * termAt(term, place, angle);
        }
        return sum;
    }

    double termAt(int term, Vector place, double angle) {
        return valueAt(exponents.get(term), place, angle);
    }

    private double valueAt(double exponent, Vector place, double angle) {
        return exponent == 0
                ? angle
                : Math.pow(offsetOf(place).length(), exponent) * Math.sin(exponent * angle + phase());
    }

    /** The slope of a function across a side, integrated along it, which is the fall of its harmonic conjugate. */
    double flowThrough(int term, ControlVolume.Side side, Vector eye) {
        double middle = angleOf(side.at(0.5), eye);
        return conjugateAt(exponents.get(term), side.from(), middle)
                - conjugateAt(exponents.get(term), side.to(), middle);
    }

    private double conjugateAt(double exponent, Vector place, double near) {
        double distance = offsetOf(place).length();
        return exponent == 0
                ? Math.log(distance)
                : Math.pow(distance, exponent) * Math.cos(exponent * angleNear(place, near) + phase());
    }

    private double phase() {
        return corner.startsValue() ? 0 : Math.PI / 2;
    }

    /** At the apex it has no derivatives, and there it counts as flat, as it adds nothing to the flow through the walls. */
    Jet jetAt(int term, Vector place, double angle) {
        Vector offset = offsetOf(place);
        double distance = offset.length();
        double value = termAt(term, place, angle);
        if (distance == 0) {
            return Jet.constant(value);
        }
        // The function is the imaginary part of a power or of the logarithm of x + iy, whose derivatives are powers
        // too.
        double exponent = exponents.get(term);
        double first = (exponent == 0 ? 1 : exponent) * Math.pow(distance, exponent - 1) / nodes.spacing();
        double second = first * (exponent - 1) / (distance * nodes.spacing());
        double turn = exponent * angle + phase() - angle - corner.bearing();
        double twice = turn - angle - corner.bearing();
        return new Jet(
                value,
                new Vector(Math.sin(turn), Math.cos(turn), 0).times(first),
                new Vector(Math.sin(twice), Math.cos(twice), 0).times(second),
                new Vector(Math.cos(twice), -Math.sin(twice), 0).times(second),
                Vector.ZERO);
    }
}
