package org.geoshepard.core.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.pde.boundary.BoundaryCondition;
import org.geoshepard.core.internal.pde.boundary.BoundarySegments;
import org.geoshepard.core.internal.pde.boundary.Node;
import org.geoshepard.core.internal.pde.boundary.Nodes;
import org.geoshepard.core.internal.pde.collocation.Collocation;
import org.geoshepard.core.internal.pde.collocation.Equation;
import org.geoshepard.core.internal.pde.collocation.Scheme;
import org.geoshepard.core.internal.pde.collocation.SchemeRegistry;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A boundary value problem: a domain, and lines with a fixed head (Dirichlet) or a flux (Neumann) condition. Any part
 * of the boundary that no line covers is a no-flow boundary.
 */
public final class FieldProblem {
    /** The default snap distance, over the square root of the domain's area. A judgement of digitising error. */
    private static final double SNAP_FRACTION = 0.02;

    /** The spacing of the coarse solve that checks the result, over that of the fine one. It halves the nodes. */
    private static final double COARSENING = Math.sqrt(2);

    /**
     * The limit on the RMS difference between the two solves, as a fraction of the range of the field. A judgement: it
     * is to catch an unresolved problem, not to certify accuracy.
     */
    private static final double MAX_RELATIVE_DIFFERENCE = 0.03;

    /** Projected coordinates run to millions, so all work is relative to the centre of the domain. */
    private final Coordinate origin;

    private final Geometry domain;
    private final List<BoundaryCondition> conditions = new ArrayList<>();

    /** The domain is a valid polygon or multipolygon. */
    public FieldProblem(Geometry domain) {
        if (!(domain instanceof Polygonal && domain.getArea() > 0)) {
            throw new BadInputException("domain has no area. Give a layer of polygons.");
        }
        this.origin = domain.getEnvelopeInternal().centre();
        this.domain =
                AffineTransformation.translationInstance(-origin.x, -origin.y).transform(domain);
    }

    /** Adds a fixed head (Dirichlet): the z of a line, which may run inside the domain. The name is for messages. */
    public FieldProblem value(String name, LineString line) {
        return add(name, true, line);
    }

    /**
     * Adds a flux (Neumann): the z of a line is the outward normal derivative per metre, so inflow is positive. Inside
     * the domain only 0, a barrier, is allowed.
     */
    public FieldProblem flux(String name, LineString line) {
        return add(name, false, line);
    }

    private FieldProblem add(String name, boolean isDirichlet, LineString line) {
        Coordinate[] vertices = Arrays.stream(line.getCoordinates())
                .map(vertex -> new Coordinate(vertex.x - origin.x, vertex.y - origin.y, vertex.getZ()))
                .toArray(Coordinate[]::new);
        if (!(line.getLength() > 0 && Double.isFinite(line.getLength()))) {
            throw new BadInputException(
                    "The condition %s has zero length, or is outside the valid area of the CRS. Fix or remove it.",
                    name);
        }
        if (!Arrays.stream(vertices).allMatch(vertex -> Double.isFinite(vertex.z))) {
            throw new BadInputException(
                    "The condition %s has no value. Give it a numeric attribute named value, or a z at every vertex.",
                    name);
        }
        conditions.add(new BoundaryCondition(name, isDirichlet, vertices));
        return this;
    }

    /**
     * Solves the problem, and again on half the nodes to estimate the discretisation error.
     *
     * @param equation {@code laplace}, {@code poisson:source=...} or {@code helmholtz:k=...}
     * @param method {@code multinode} or {@code rbf-ps}
     * @param spacing the distance between nodes
     * @param snapDistance how far a line may be from the boundary and still be snapped to it
     */
    public SolvedField solve(
            String equation, String method, OptionalDouble spacing, OptionalDouble snapDistance, Job job) {
        Equation pde = SchemeRegistry.equation(equation);
        Scheme scheme = SchemeRegistry.scheme(method);
        BoundarySegments boundary = new BoundarySegments(
                domain, conditions, snapDistance.orElseGet(this::defaultSnapDistance), job.part(0, 0.05));
        double step = spacing.orElseGet(() -> Nodes.spacingFor(boundary, scheme.defaultNodes()));
        scheme.admit(boundary, step, job);
        Collocation fine =
                new Collocation(new Nodes(boundary, step, job.part(0.05, 0.07)), pde, scheme, job.part(0.07, 0.7));
        Collocation coarse = new Collocation(
                new Nodes(boundary, COARSENING * step, job.part(0.7, 0.72)), pde, scheme, job.part(0.72, 0.95));
        double difference = compare(fine, coarse, job.part(0.95, 1));
        job.note(
                "Method: %s, on %,d nodes %.4g m apart, with %,d singular points. Half as many nodes give values that differ by %.2g (RMS).",
                fine.method(), fine.nodes().size(), step, fine.intensities().size(), difference);
        return new SolvedField(fine, domain, origin);
    }

    /** At most a fifth of the mean width, so that a line along the middle of a narrow domain is not snapped. */
    private double defaultSnapDistance() {
        return Math.min(SNAP_FRACTION * Math.sqrt(domain.getArea()), 0.2 * 2 * domain.getArea() / domain.getLength());
    }

    private static double compare(Collocation fine, Collocation coarse, Job job) {
        Nodes nodes = fine.nodes();
        // On the boundary the field may jump, and the two solves would differ only in which side they take.
        int[] interior = IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).kind() == Node.Kind.INTERIOR)
                .toArray();
        double[] squares = new double[interior.length];
        job.forEachWith(interior.length, () -> {
            ToDoubleFunction<Vector> other = coarse.evaluator();
            return i -> squares[i] =
                    Math.pow(other.applyAsDouble(nodes.get(interior[i]).position()) - fine.valueAt(interior[i]), 2);
        });
        double difference = Math.sqrt(Arrays.stream(squares).sum() / squares.length);
        DoubleSummaryStatistics values =
                IntStream.range(0, nodes.size()).mapToDouble(fine::valueAt).summaryStatistics();
        double range = values.getMax() - values.getMin();
        if (!(difference <= MAX_RELATIVE_DIFFERENCE * range + Math.ulp((float) values.getMax()))) {
            throw new BadInputException(
                    "Nodes %.4g m apart do not resolve this problem: half as many change the field by %.2g, in a range of"
                            + " %.2g. Give a smaller spacing, or simplify the boundary and the lines.",
                    nodes.spacing(), difference, range);
        }
        return difference;
    }
}
