package org.geoshepard.core.internal.pde.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.quadtree.Quadtree;

/** Nodes about one spacing apart: at corners, along the boundary, and on a triangular lattice inside. Immutable. */
public final class Nodes {
    private static final double ROW_HEIGHT = Math.sqrt(3) / 2;

    /**
     * The minimum distance between nodes that are visible to each other, in spacings. In the sensitivity runs, 0.25
     * changes nothing, and at 0.7 the jagged strip is not resolved.
     */
    private static final double MIN_SEPARATION = 0.45;

    /**
     * The minimum distance from lattice to boundary, in spacings. A judgement: above {@link #MIN_SEPARATION}, so
     * that the lattice needs no thinning. In the sensitivity runs, 0.8 changes errors by 20 % at most, and 0.3 lowers
     * three of the four, that of Motz's problem 30-fold.
     */
    private static final double BOUNDARY_MARGIN = 0.55;

    private final BoundarySegments boundary;
    private final double spacing;
    private final Visibility visibility;
    private final List<Corner> corners;
    private final IndexedSamples samples;
    private final List<Node> nodes;

    public Nodes(BoundarySegments boundary, double spacing, Job job) {
        DiscreteBoundary discrete = new DiscreteBoundary(boundary, spacing, job);
        this.boundary = boundary;
        this.spacing = spacing;
        this.visibility = new Visibility(discrete.chords);
        this.corners = List.copyOf(discrete.corners);
        List<Node> placed = thinned(discrete);
        addLattice(boundary.domain(), placed, job);
        if (placed.stream().noneMatch(node -> node.kind() == Node.Kind.INTERIOR)) {
            throw new BadInputException(
                    "No node fits inside the domain at a spacing of %.4g m. Give a smaller spacing.", spacing);
        }
        Points points = new Points(placed.size());
        placed.forEach(node -> points.add(node.position()));
        // The index reorders its samples, so each carries its position in the list as its value.
        this.samples = IndexedSamples.of(
                Metric.PLANE,
                points,
                IntStream.range(0, placed.size()).asDoubleStream().toArray(),
                job.part(1, 1));
        this.nodes = IntStream.range(0, samples.size())
                .mapToObj(i -> placed.get((int) samples.value(i)))
                .toList();
    }

    /** The approximate number of nodes at a spacing. */
    public static double countAt(BoundarySegments boundary, double spacing) {
        return boundary.domain().getArea() / (ROW_HEIGHT * spacing * spacing) + boundary.length() / (2 * spacing);
    }

    /** The inverse of {@link #countAt}. */
    public static double spacingFor(BoundarySegments boundary, double count) {
        double half = boundary.length() / 4;
        return (half + Math.sqrt(half * half + count * boundary.domain().getArea() / ROW_HEIGHT)) / count;
    }

    private List<Node> thinned(DiscreteBoundary discrete) {
        List<Node> kept = new ArrayList<>();
        Quadtree index = new Quadtree();
        double separation = MIN_SEPARATION * spacing;
        Stream.concat(discrete.cornerNodes.stream(), discrete.segmentNodes.stream())
                .sorted(Comparator.comparing(Node::kind))
                .forEachOrdered(node -> {
                    Envelope around = new Envelope(
                            new Coordinate(node.position().x(), node.position().y()));
                    around.expandBy(separation);
                    Visibility.View view = visibility.from(node.viewpoint(), spacing);
                    List<?> near = index.query(around);
                    boolean isCrowded = near.stream()
                            .map(Node.class::cast)
                            .anyMatch(other ->
                                    other.position().minus(node.position()).length() < separation
                                            && view.sees(other.viewpoint()));
                    if (!isCrowded && view.sees(node.position())) {
                        kept.add(node);
                        index.insert(around, node);
                    }
                });
        return kept;
    }

    private void addLattice(Geometry domain, List<Node> placed, Job job) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(domain);
        Envelope box = domain.getEnvelopeInternal();
        int rows = (int) Math.ceil(box.getHeight() / (2 * ROW_HEIGHT * spacing));
        int columns = (int) Math.ceil(box.getWidth() / (2 * spacing));
        for (int row = -rows; row <= rows; row++) {
            job.progress((row + rows) / (2.0 * rows));
            for (int column = -columns; column <= columns; column++) {
                // The arbitrary offsets keep the lattice off lines through the centre.
                Coordinate coordinate = new Coordinate(
                        box.centre().x + (column + (row & 1) / 2.0 - 0.2371) * spacing,
                        box.centre().y + (row + 0.0713) * ROW_HEIGHT * spacing);
                Vector position = new Vector(coordinate.x, coordinate.y, 0);
                if (locator.locate(coordinate) == Location.INTERIOR
                        && visibility.from(position, spacing).isClear(BOUNDARY_MARGIN * spacing)) {
                    placed.add(new Node(position, position, Node.Kind.INTERIOR, Vector.ZERO, 0));
                }
            }
        }
    }

    BoundarySegments boundary() {
        return boundary;
    }

    public double spacing() {
        return spacing;
    }

    public int size() {
        return nodes.size();
    }

    /** In the order of {@link #samples}. */
    public Node get(int node) {
        return nodes.get(node);
    }

    public IndexedSamples samples() {
        return samples;
    }

    public Visibility visibility() {
        return visibility;
    }

    public List<Corner> corners() {
        return corners;
    }

    /** Those of the nodes nearest to a position that are visible from a viewpoint, nearest first. */
    public int[] visibleFrom(Vector position, Vector viewpoint, NearestNeighbours nearest) {
        nearest.find(position);
        Visibility.View view = visibility.from(viewpoint, nearest.distance(nearest.size() - 1) + spacing);
        return Arrays.stream(nearest.samplesFrom(0))
                .filter(node -> view.sees(get(node).viewpoint()))
                .toArray();
    }
}
