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
 * The singular functions that enrich the basis at one corner: powers of the radius times the sine or cosine of a
 * multiple of the polar angle, and the angle itself where the head jumps. Each has an unknown coefficient. Immutable.
 *
 * <p>The paper of {@link MultinodeScheme} finds the coefficients by making the remainder of the field orthogonal to the
 * functions over the whole domain, which is correct only if their series is the whole solution. Here orthogonality is
 * imposed only near the corner, and only to the part of the functions that is orthogonal to polynomials. That requires
 * the remainder to be smooth, which is true of any problem.
 */
public final class Singularity {
    /**
     * The nodes that determine the coefficients, per polynomial term. In the sensitivity runs, 2 and 8 change no error
     * by more than 14 %.
     */
    private static final int NODES_PER_TERM = 4;

    /**
     * A function is linearly dependent if orthogonalisation leaves less than this fraction of its norm. A judgement.
     */
    private static final double DEPENDENCE_TOLERANCE = 1e-5;

    private final Corner corner;
    private final Nodes nodes;
    private final int firstUnknown;
    private final List<Double> exponents = new ArrayList<>();
    private final List<SparseRow> rows = new ArrayList<>();

    Singularity(Corner corner, Nodes nodes, int degree, int firstUnknown) {
        this.corner = corner;
        this.nodes = nodes;
        this.firstUnknown = firstUnknown;
        double middle = corner.direction() + corner.angle() / 2;
        Vector viewpoint = apex().plus(new Vector(Math.cos(middle), Math.sin(middle), 0).times(nodes.spacing() / 4));
        int wanted = NODES_PER_TERM * Monomials.count(2, degree);
        int[] near = Arrays.stream(
                        nodes.visibleFrom(apex(), viewpoint, new NearestNeighbours(nodes.samples(), 3 * wanted)))
                .limit(wanted)
                .toArray();
        if (near.length == wanted) {
            choose(near, viewpoint, degree);
        }
    }

    private void choose(int[] near, Vector viewpoint, int degree) {
        List<double[]> basis = new ArrayList<>();
        for (int total = 0; total <= degree; total++) {
            for (int xPower = 0; xPower <= total; xPower++) {
                double[] monomial = new double[near.length];
                for (int i = 0; i < near.length; i++) {
                    Vector offset = offsetOf(nodes.get(near[i]).position());
                    monomial[i] = Math.pow(offset.x(), xPower) * Math.pow(offset.y(), total - xPower);
                }
                extendOrthonormal(basis, monomial);
            }
        }
        List<double[]> functions = new ArrayList<>();
        DoubleStream series = IntStream.iterate(0, n -> corner.exponent(n) < Math.max(2, degree - 1), n -> n + 1)
                .mapToDouble(corner::exponent);
        for (double exponent : DoubleStream.concat(corner.hasJump() ? DoubleStream.of(0) : DoubleStream.empty(), series)
                .toArray()) {
            double[] function = Arrays.stream(near)
                    .mapToDouble(
                            node -> valueAt(exponent, nodes.get(node).position(), angleOf(nodes.get(node), viewpoint)))
                    .toArray();
            if (extendOrthonormal(basis, function.clone())) {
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

    /** Extends an orthonormal basis by Gram-Schmidt with reorthogonalisation. Returns false for a dependent vector. */
    private static boolean extendOrthonormal(List<double[]> basis, double[] vector) {
        double length = Math.sqrt(dot(vector, vector));
        for (int pass = 0; pass < 2; pass++) {
            for (double[] earlier : basis) {
                double projection = dot(earlier, vector);
                Arrays.setAll(vector, i -> vector[i] - projection * earlier[i]);
            }
        }
        double remainder = Math.sqrt(dot(vector, vector));
        Arrays.setAll(vector, i -> vector[i] / remainder);
        return remainder > DEPENDENCE_TOLERANCE * length && basis.add(vector);
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }

    Vector apex() {
        return corner.apex();
    }

    /** The number of functions, which is 0 if too few nodes are visible from the corner. */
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

    /** The intensity factor: the first coefficient, for distances in ground units. */
    double intensity(double[] unknowns) {
        return unknowns[firstUnknown] / Math.pow(nodes.spacing(), exponents.get(0));
    }

    /** Whether a position is within half a radian of the corner's wedge, with its sides extended to infinity. */
    boolean isInWedge(Vector position) {
        return Math.abs(angleNear(position, corner.angle() / 2) - corner.angle() / 2) <= corner.angle() / 2 + 0.5;
    }

    /** The polar angle of a position, on the branch that is continuous from a viewpoint to it. */
    double angleOf(Vector position, Vector viewpoint) {
        return angleNear(position, angleNear(viewpoint, corner.angle() / 2));
    }

    double angleOf(Node node, Vector viewpoint) {
        return angleNear(node.position(), angleOf(node.viewpoint(), viewpoint));
    }

    private double angleNear(Vector position, double near) {
        Vector offset = offsetOf(position);
        return offset.dot(offset) == 0
                ? corner.angle() / 2
                : near
                        + Math.IEEEremainder(
                                Math.atan2(offset.y(), offset.x()) - corner.direction() - near, 2 * Math.PI);
    }

    private Vector offsetOf(Vector position) {
        return position.minus(apex()).times(1 / nodes.spacing());
    }

    /** The sum of the functions, each times its coefficient. */
    double sumAt(Vector position, double angle, double[] unknowns) {
        double sum = 0;
        for (int term = 0; term < size(); term++) {
            sum += unknowns[unknown(term)] * termAt(term, position, angle);
        }
        return sum;
    }

    double termAt(int term, Vector position, double angle) {
        return valueAt(exponents.get(term), position, angle);
    }

    private double valueAt(double exponent, Vector position, double angle) {
        return exponent == 0
                ? angle
                : Math.pow(offsetOf(position).length(), exponent) * Math.sin(exponent * angle + phase());
    }

    /** The normal derivative of a function, integrated along a face: the difference of its harmonic conjugate. */
    double fluxThrough(int term, ControlVolume.Face face, Vector viewpoint) {
        double middle = angleOf(face.at(0.5), viewpoint);
        return conjugateAt(exponents.get(term), face.from(), middle)
                - conjugateAt(exponents.get(term), face.to(), middle);
    }

    private double conjugateAt(double exponent, Vector position, double near) {
        double distance = offsetOf(position).length();
        return exponent == 0
                ? Math.log(distance)
                : Math.pow(distance, exponent) * Math.cos(exponent * angleNear(position, near) + phase());
    }

    private double phase() {
        return corner.startsDirichlet() ? 0 : Math.PI / 2;
    }

    /** At the apex there are no derivatives. They are taken as 0, as the function adds no flux through the boundary. */
    Jet jetAt(int term, Vector position, double angle) {
        Vector offset = offsetOf(position);
        double distance = offset.length();
        double value = termAt(term, position, angle);
        if (distance == 0) {
            return Jet.constant(value);
        }
        // The function is the imaginary part of a power or the logarithm of x + iy, so its derivatives are powers.
        double exponent = exponents.get(term);
        double first = (exponent == 0 ? 1 : exponent) * Math.pow(distance, exponent - 1) / nodes.spacing();
        double second = first * (exponent - 1) / (distance * nodes.spacing());
        double turn = exponent * angle + phase() - angle - corner.direction();
        double twice = turn - angle - corner.direction();
        return new Jet(
                value,
                new Vector(Math.sin(turn), Math.cos(turn), 0).times(first),
                new Vector(Math.sin(twice), Math.cos(twice), 0).times(second),
                new Vector(Math.cos(twice), -Math.sin(twice), 0).times(second),
                Vector.ZERO);
    }
}
