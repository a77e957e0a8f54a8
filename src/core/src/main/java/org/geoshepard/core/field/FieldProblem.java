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

/** A domain, and the lines on which a field or the flow into it is known. Outline that no line covers has no flow. */
public final class FieldProblem {
    /** By default lines snap to the outline from this share of the side of a square as large as the domain. */
    private static final double SNAP = 0.02;

    /** The solve that checks the result has a spacing this many times as wide, and so half the nodes. */
    private static final double COARSER = Math.sqrt(2);

    /** The two solves may differ by this share of the range of the field, as a root mean square. */
    private static final double AGREEMENT = 0.03;

    /** Projected coordinates run to millions, so all work is done from the centre of the domain. */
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

    /** Holds the field at the z of a line, which may run inside the domain. The name is for messages. */
    public FieldProblem value(String name, LineString line) {
        return add(name, true, line);
    }

    /** Makes the field rise towards the outline by the z of a line per metre. Inside the domain, a z of 0 is a barrier. */
    public FieldProblem flux(String name, LineString line) {
        return add(name, false, line);
    }

    private FieldProblem add(String name, boolean isValue, LineString line) {
        Coordinate[] vertices = Arrays.stream(line.getCoordinates())
                .map(vertex -> new Coordinate(vertex.x - origin.x, vertex.y - origin.y, vertex.getZ()))
                .toArray(Coordinate[]::new);
        if (!(line.getLength() > 0 && Double.isFinite(line.getLength()))) {
            throw new BadInputException(
                    "The condition %s has no length, or lies off the map. Mend or remove it.", name);
        }
        if (!Arrays.stream(vertices).allMatch(vertex -> Double.isFinite(vertex.z))) {
            throw new BadInputException(
                    "The condition %s has no value. Give it a number named value, or a z at every vertex.", name);
        }
        conditions.add(new BoundaryCondition(name, isValue, vertices));
        return this;
    }

    /**
     * Solves the problem, and again on half the nodes to see how far the answer can be trusted.
     *
     * @param equation {@code laplace}, {@code poisson:source=...} or {@code helmholtz:k=...}
     * @param method {@code multinode} or {@code rbf-ps}
     * @param spacing the distance between nodes
     * @param snapDistance how far a line may stray from the outline and still count as on it
     */
    public SolvedField solve(
            String equation, String method, OptionalDouble spacing, OptionalDouble snapDistance, Job job) {
        Equation law = SchemeRegistry.equation(equation);
        Scheme scheme = SchemeRegistry.scheme(method);
        BoundarySegments walls =
                new BoundarySegments(domain, conditions, snapDistance.orElseGet(this::defaultSnap), job.part(0, 0.05));
        double step = spacing.orElseGet(() -> Nodes.spacingFor(walls, scheme.defaultNodes()));
        scheme.admit(walls, step, job);
        Collocation fine =
                new Collocation(new Nodes(walls, step, job.part(0.05, 0.07)), law, scheme, job.part(0.07, 0.7));
        Collocation coarse = new Collocation(
                new Nodes(walls, COARSER * step, job.part(0.7, 0.72)), law, scheme, job.part(0.72, 0.95));
        double difference = compare(fine, coarse, job.part(0.95, 1));
        job.note(
                "Method: %s, on %,d nodes %.4g m apart, with %,d singular points. Half as many nodes give values that differ by %.2g (RMS).",
                fine.method(), fine.nodes().size(), step, fine.intensities().size(), difference);
        return new SolvedField(fine, domain, origin);
    }

    /** In a narrow domain it is a fifth of the mean width at most, so that a line down the middle stays there. */
    private double defaultSnap() {
        return Math.min(SNAP * Math.sqrt(domain.getArea()), 0.2 * 2 * domain.getArea() / domain.getLength());
    }

    private static double compare(Collocation fine, Collocation coarse, Job job) {
        Nodes nodes = fine.nodes();
        // On a wall the field may jump, and the two solves would only differ in which side they take.
        int[] inner = IntStream.range(0, nodes.size())
                .filter(i -> nodes.get(i).kind() == Node.Kind.INNER)
                .toArray();
        double[] squares = new double[inner.length];
        job.forEachWith(inner.length, () -> {
            ToDoubleFunction<Vector> other = coarse.evaluator();
            return i -> squares[i] =
                    Math.pow(other.applyAsDouble(nodes.get(inner[i]).position()) - fine.valueAt(inner[i]), 2);
        });
        double difference = Math.sqrt(Arrays.stream(squares).sum() / squares.length);
        DoubleSummaryStatistics values =
                IntStream.range(0, nodes.size()).mapToDouble(fine::valueAt).summaryStatistics();
        double range = values.getMax() - values.getMin();
        if (!(difference <= AGREEMENT * range + Math.ulp((float) values.getMax()))) {
            throw new BadInputException(
                    "Nodes %.4g m apart do not resolve this problem: half as many change the field by %.2g, in a range of"
                            + " %.2g. Give a smaller spacing, or simplify the outline and the lines.",
                    nodes.spacing(), difference, range);
        }
        return difference;
    }
}
