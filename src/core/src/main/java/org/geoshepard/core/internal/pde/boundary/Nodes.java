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

/** Nodes about one spacing apart: at the corners, along the walls, and on a triangular lattice between them. Immutable. */
public final class Nodes {
    private static final double ROW = Math.sqrt(3) / 2;

    /** No node is nearer than this many spacings to another that it can see. */
    private static final double ELBOW_ROOM = 0.45;

    /** The lattice keeps this many spacings from the walls. */
    private static final double MARGIN = 0.55;

    private final BoundarySegments walls;
    private final double spacing;
    private final Visibility sight;
    private final List<Corner> corners;
    private final IndexedSamples cloud;
    private final List<Node> nodes;

    public Nodes(BoundarySegments walls, double spacing, Job job) {
        DiscreteBoundary rim = new DiscreteBoundary(walls, spacing, job);
        this.walls = walls;
        this.spacing = spacing;
        this.sight = new Visibility(rim.chords);
        this.corners = List.copyOf(rim.corners);
        List<Node> placed = thinned(rim);
        addLattice(walls.domain(), placed, job);
        if (placed.stream().noneMatch(node -> node.kind() == Node.Kind.INNER)) {
            throw new BadInputException(
                    "No node fits inside the domain at a spacing of %.4g m. Give a smaller spacing.", spacing);
        }
        Points points = new Points(placed.size());
        placed.forEach(node -> points.add(node.position()));
        // The cloud sorts its samples, so each carries its place in the list as its value.
        this.cloud = IndexedSamples.of(
                Metric.PLANE,
                points,
                IntStream.range(0, placed.size()).asDoubleStream().toArray(),
                job.part(1, 1));
        this.nodes = IntStream.range(0, cloud.size())
                .mapToObj(i -> placed.get((int) cloud.value(i)))
                .toList();
    }

    /** About how many nodes a spacing gives. */
    public static double countAt(BoundarySegments walls, double spacing) {
        return walls.domain().getArea() / (ROW * spacing * spacing) + walls.length() / (2 * spacing);
    }

    /** The inverse of {@link #countAt}. */
    public static double spacingFor(BoundarySegments walls, double count) {
        double half = walls.length() / 4;
        return (half + Math.sqrt(half * half + count * walls.domain().getArea() / ROW)) / count;
    }

    private List<Node> thinned(DiscreteBoundary rim) {
        List<Node> kept = new ArrayList<>();
        Quadtree index = new Quadtree();
        double room = ELBOW_ROOM * spacing;
        Stream.concat(rim.atCorners.stream(), rim.alongWalls.stream())
                .sorted(Comparator.comparing(Node::kind))
                .forEachOrdered(node -> {
                    Envelope around = new Envelope(
                            new Coordinate(node.position().x(), node.position().y()));
                    around.expandBy(room);
                    Visibility.View view = sight.from(node.eye(), spacing);
                    List<?> near = index.query(around);
                    boolean isCrowded = near.stream()
                            .map(Node.class::cast)
                            .anyMatch(other ->
                                    other.position().minus(node.position()).length() < room
                                            && view.reaches(other.eye()));
                    if (!isCrowded && view.reaches(node.position())) {
                        kept.add(node);
                        index.insert(around, node);
                    }
                });
        return kept;
    }

    private void addLattice(Geometry domain, List<Node> placed, Job job) {
        IndexedPointInAreaLocator locator = new IndexedPointInAreaLocator(domain);
        Envelope box = domain.getEnvelopeInternal();
        int rows = (int) Math.ceil(box.getHeight() / (2 * ROW * spacing));
        int columns = (int) Math.ceil(box.getWidth() / (2 * spacing));
        for (int row = -rows; row <= rows; row++) {
            job.progress((row + rows) / (2.0 * rows));
            for (int column = -columns; column <= columns; column++) {
                // The odd offset keeps the lattice off lines through the centre.
                Coordinate place = new Coordinate(
                        box.centre().x + (column + (row & 1) / 2.0 - 0.2371) * spacing,
                        box.centre().y + (row + 0.0713) * ROW * spacing);
                Vector position = new Vector(place.x, place.y, 0);
                if (locator.locate(place) == Location.INTERIOR
                        && sight.from(position, spacing).isClear(MARGIN * spacing)) {
                    placed.add(new Node(position, position, Node.Kind.INNER, Vector.ZERO, 0));
                }
            }
        }
    }

    BoundarySegments walls() {
        return walls;
    }

    public double spacing() {
        return spacing;
    }

    public int size() {
        return nodes.size();
    }

    /** In the order of the cloud. */
    public Node get(int node) {
        return nodes.get(node);
    }

    public IndexedSamples cloud() {
        return cloud;
    }

    public Visibility sight() {
        return sight;
    }

    public List<Corner> corners() {
        return corners;
    }

    /** Those of the nodes nearest to a position that an eye can see, nearest first. */
    public int[] seenFrom(Vector position, Vector eye, NearestNeighbours nearest) {
        nearest.find(position);
        Visibility.View view = sight.from(eye, nearest.distance(nearest.size() - 1) + spacing);
        return Arrays.stream(nearest.samplesFrom(0))
                .filter(node -> view.reaches(get(node).eye()))
                .toArray();
    }
}
