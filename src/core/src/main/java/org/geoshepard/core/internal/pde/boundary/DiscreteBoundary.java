package org.geoshepard.core.internal.pde.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Vector;
import org.locationtech.jts.algorithm.Angle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/** The boundary discretised at one spacing: its corners, its candidate nodes, and the chords between those. */
final class DiscreteBoundary {
    /**
     * A vertex is a corner if the boundary turns by more than this, in radians, from one spacing before it to one
     * after. In the sensitivity runs, 0.25 and 0.9 change no error by more than 12 %.
     */
    private static final double MIN_CORNER_TURN = 0.45;

    /**
     * From the boundary to a node's viewpoint, in spacings. In the sensitivity runs, 0.1 and 0.5 change errors by 3 %
     * at most.
     */
    private static final double VIEWPOINT_OFFSET = 0.25;

    /**
     * From the boundary to a node, in spacings. It separates the nodes on the two sides of a slit, and adds an error of
     * its own order.
     */
    private static final double NODE_OFFSET = 1e-6;

    /** A ring shorter than this many spacings is not resolved, as its chords would hardly make a triangle. */
    private static final double MIN_RING_LENGTH = 3;

    final List<Corner> corners = new ArrayList<>();
    final List<Node> cornerNodes = new ArrayList<>();
    final List<Node> segmentNodes = new ArrayList<>();
    final List<LineSegment> chords = new ArrayList<>();
    private final double spacing;

    DiscreteBoundary(BoundarySegments boundary, double spacing, Job job) {
        this.spacing = spacing;
        List<BoundarySegment> smooth = boundary.all().stream()
                .filter(this::isResolved)
                .flatMap(this::splitAtCorners)
                .toList();
        Map<Coordinate, List<BoundarySegment>> byEnd = smooth.stream()
                .collect(Collectors.groupingBy(segment -> segment.path().end()));
        for (BoundarySegment segment : smooth) {
            job.progress(0);
            byEnd.getOrDefault(segment.path().start(), List.of()).stream()
                    .min(Comparator.comparingDouble(before -> angleBetween(segment.path(), before.path())))
                    .ifPresent(before -> addCorner(segment, before));
            addSegmentNodes(segment);
        }
    }

    private boolean isResolved(BoundarySegment segment) {
        Polyline path = segment.path();
        BoundaryCondition condition = segment.condition();
        boolean isTinyRing = path.start().equals2D(path.end()) && path.length() < MIN_RING_LENGTH * spacing;
        // The small loops of a self-intersecting open line are dropped without an error.
        if (isTinyRing && condition != null && condition.line.start().equals2D(condition.line.end())) {
            throw new BadInputException(
                    "The condition %s is a ring of only %.4g m, too small for nodes %.4g m apart. Give a spacing below %.2g m.",
                    condition.name, path.length(), spacing, path.length() / (2 * MIN_RING_LENGTH));
        }
        return !isTinyRing;
    }

    /** The sharpest corners are taken first, and each suppresses others within a spacing. */
    private Stream<BoundarySegment> splitAtCorners(BoundarySegment segment) {
        Polyline path = segment.path();
        TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, path.length()));
        path.stations()
                .filter(station -> station > spacing / 2 && station < path.length() - spacing / 2)
                .filter(station -> turnAt(path, station) > MIN_CORNER_TURN)
                .boxed()
                .sorted(Comparator.comparingDouble(station -> -turnAt(path, station)))
                .forEachOrdered(station -> {
                    if (cuts.subSet(
                                    Math.max(Double.MIN_VALUE, station - spacing),
                                    Math.min(path.length(), station + spacing))
                            .isEmpty()) {
                        cuts.add(station);
                    }
                });
        List<Double> stations = List.copyOf(cuts);
        return IntStream.range(1, stations.size())
                .mapToObj(i -> segment.withPath(path.part(stations.get(i - 1), stations.get(i))));
    }

    private double turnAt(Polyline path, double station) {
        return Math.PI - Angle.angleBetween(path.at(station - spacing), path.at(station), path.at(station + spacing));
    }

    private int stepsAlong(Polyline path) {
        return (int) Math.ceil(path.length() / spacing);
    }

    /** The vector from the start of a path to its next node. */
    private Vector firstStep(Polyline path) {
        return vectorOf(path.at(path.length() / stepsAlong(path))).minus(vectorOf(path.start()));
    }

    private double angleBetween(Polyline starting, Polyline ending) {
        Vector out = firstStep(starting);
        Vector back = firstStep(ending.reversed());
        double angle = Math.atan2(out.cross(back).z(), out.dot(back));
        // The two sides of one slit are a full turn apart, despite round-off.
        return angle > 1e-9 ? angle : angle + 2 * Math.PI;
    }

    private void addCorner(BoundarySegment starting, BoundarySegment ending) {
        Coordinate apex = starting.path().start();
        Vector out = firstStep(starting.path());
        Vector back = firstStep(ending.path().reversed());
        double direction = Math.atan2(out.y(), out.x());
        double angle = angleBetween(starting.path(), ending.path());
        Vector inward = new Vector(Math.cos(direction + angle / 2), Math.sin(direction + angle / 2), 0);
        double first = starting.prescribedAt(apex);
        double second = ending.prescribedAt(apex);
        boolean bothDirichlet = starting.isDirichlet() && ending.isDirichlet();
        corners.add(new Corner(
                offset(apex, inward, NODE_OFFSET),
                direction,
                angle,
                starting.isDirichlet(),
                ending.isDirichlet(),
                bothDirichlet && Math.abs(first - second) > 1e-6 * (Math.abs(first) + Math.abs(second)) + 1e-12));
        if (starting.isDirichlet() || ending.isDirichlet()) {
            double value = bothDirichlet ? (first + second) / 2 : starting.isDirichlet() ? first : second;
            cornerNodes.add(node(apex, inward, Node.Kind.DIRICHLET, Vector.ZERO, value));
        } else {
            // The flux through the two chords together. At the tip of a barrier their normals cancel.
            Vector across = out.minus(back).cross(Vector.Z);
            double width = Math.max(across.length(), NODE_OFFSET * spacing);
            double flux = (first * out.length() + second * back.length()) / width;
            cornerNodes.add(node(apex, inward, Node.Kind.NEUMANN, across.times(1 / width), flux));
        }
    }

    private void addSegmentNodes(BoundarySegment segment) {
        Polyline path = segment.path();
        int steps = stepsAlong(path);
        double step = path.length() / steps;
        for (int i = 1; i <= steps; i++) {
            Coordinate position = i < steps ? path.at(i * step) : path.end();
            Coordinate before = path.at((i - 1) * step);
            chords.add(new LineSegment(before, position));
            Vector across =
                    vectorOf(path.at((i + 1) * step)).minus(vectorOf(before)).cross(Vector.Z);
            if (i < steps && across.length() > 0) {
                Node.Kind kind = segment.isDirichlet() ? Node.Kind.DIRICHLET : Node.Kind.NEUMANN;
                segmentNodes.add(
                        node(position, across.unit().times(-1), kind, across.unit(), segment.prescribedAt(position)));
            }
        }
    }

    private Node node(Coordinate position, Vector inward, Node.Kind kind, Vector normal, double prescribed) {
        return new Node(
                offset(position, inward, NODE_OFFSET),
                offset(position, inward, VIEWPOINT_OFFSET),
                kind,
                normal,
                prescribed);
    }

    private Vector offset(Coordinate position, Vector inward, double spacings) {
        return vectorOf(position).plus(inward.times(spacings * spacing));
    }

    private static Vector vectorOf(Coordinate position) {
        return new Vector(position.x, position.y, 0);
    }
}
