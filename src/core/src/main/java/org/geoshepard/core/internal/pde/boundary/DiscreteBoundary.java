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

/** The walls as they appear at one spacing: their corners, the nodes that they could take, and the chords between those. */
final class DiscreteBoundary {
    /** A wall that turns by more than this, in radians, from one spacing before a vertex to one after it has a corner. */
    private static final double SHARP = 0.45;

    /** How far a node's eye is from its wall, in spacings. */
    private static final double EYE = 0.25;

    /** How far a node is from its wall, in spacings. It tells apart the nodes on the two sides of a slit. */
    private static final double HAIR = 1e-6;

    /** A ring shorter than this many spacings is too small for its shape to be seen. */
    private static final double LEAST_RING = 3;

    final List<Corner> corners = new ArrayList<>();
    final List<Node> atCorners = new ArrayList<>();
    final List<Node> alongWalls = new ArrayList<>();
    final List<LineSegment> chords = new ArrayList<>();
    private final double spacing;

    DiscreteBoundary(BoundarySegments walls, double spacing, Job job) {
        this.spacing = spacing;
        List<BoundarySegment> smooth = walls.all().stream()
                .filter(this::shows)
                .flatMap(this::cutAtCorners)
                .toList();
        Map<Coordinate, List<BoundarySegment>> byEnd = smooth.stream()
                .collect(Collectors.groupingBy(wall -> wall.path().end()));
        for (BoundarySegment wall : smooth) {
            job.progress(0);
            byEnd.getOrDefault(wall.path().start(), List.of()).stream()
                    .min(Comparator.comparingDouble(before -> angleBetween(wall.path(), before.path())))
                    .ifPresent(before -> addCorner(wall, before));
            addAlong(wall);
        }
    }

    private boolean shows(BoundarySegment wall) {
        Polyline path = wall.path();
        BoundaryCondition condition = wall.condition();
        boolean isSpeck = path.start().equals2D(path.end()) && path.length() < LEAST_RING * spacing;
        // The small loops of an open line that crosses itself are no loss.
        if (isSpeck && condition != null && condition.line.start().equals2D(condition.line.end())) {
            throw new BadInputException(
                    "The condition %s is a ring of only %.4g m, too small for nodes %.4g m apart. Give a spacing below %.2g m.",
                    condition.name, path.length(), spacing, path.length() / (2 * LEAST_RING));
        }
        return !isSpeck;
    }

    /** The sharpest corners come first, and each keeps others a spacing away. */
    private Stream<BoundarySegment> cutAtCorners(BoundarySegment wall) {
        Polyline path = wall.path();
        TreeSet<Double> cuts = new TreeSet<>(List.of(0.0, path.length()));
        path.stations()
                .filter(station -> station > spacing / 2 && station < path.length() - spacing / 2)
                .filter(station -> turnAt(path, station) > SHARP)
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
                .mapToObj(i -> wall.along(path.part(stations.get(i - 1), stations.get(i))));
    }

    private double turnAt(Polyline path, double station) {
        return Math.PI - Angle.angleBetween(path.at(station - spacing), path.at(station), path.at(station + spacing));
    }

    private int stepsAlong(Polyline path) {
        return (int) Math.ceil(path.length() / spacing);
    }

    /** The way from the start of a path to its next node. */
    private Vector firstStep(Polyline path) {
        return vectorOf(path.at(path.length() / stepsAlong(path))).minus(vectorOf(path.start()));
    }

    private double angleBetween(Polyline starting, Polyline ending) {
        Vector out = firstStep(starting);
        Vector back = firstStep(ending.reversed());
        double angle = Math.atan2(out.cross(back).z(), out.dot(back));
        // The two sides of one slit are a full turn apart, whatever rounding says.
        return angle > 1e-9 ? angle : angle + 2 * Math.PI;
    }

    private void addCorner(BoundarySegment starting, BoundarySegment ending) {
        Coordinate apex = starting.path().start();
        Vector out = firstStep(starting.path());
        Vector back = firstStep(ending.path().reversed());
        double bearing = Math.atan2(out.y(), out.x());
        double angle = angleBetween(starting.path(), ending.path());
        Vector inward = new Vector(Math.cos(bearing + angle / 2), Math.sin(bearing + angle / 2), 0);
        double first = starting.givenAt(apex);
        double second = ending.givenAt(apex);
        boolean bothValues = starting.isValue() && ending.isValue();
        corners.add(new Corner(
                beside(apex, inward, HAIR),
                bearing,
                angle,
                starting.isValue(),
                ending.isValue(),
                bothValues && Math.abs(first - second) > 1e-6 * (Math.abs(first) + Math.abs(second)) + 1e-12));
        if (starting.isValue() || ending.isValue()) {
            double value = bothValues ? (first + second) / 2 : starting.isValue() ? first : second;
            atCorners.add(node(apex, inward, Node.Kind.VALUE, Vector.ZERO, value));
        } else {
            // The flow through the two steps together. At the tip of a barrier their normals cancel.
            Vector across = out.minus(back).cross(Vector.Z);
            double width = Math.max(across.length(), HAIR * spacing);
            double flux = (first * out.length() + second * back.length()) / width;
            atCorners.add(node(apex, inward, Node.Kind.FLUX, across.times(1 / width), flux));
        }
    }

    private void addAlong(BoundarySegment wall) {
        Polyline path = wall.path();
        int steps = stepsAlong(path);
        double step = path.length() / steps;
        for (int i = 1; i <= steps; i++) {
            Coordinate place = i < steps ? path.at(i * step) : path.end();
            Coordinate before = path.at((i - 1) * step);
            chords.add(new LineSegment(before, place));
            Vector across =
                    vectorOf(path.at((i + 1) * step)).minus(vectorOf(before)).cross(Vector.Z);
            if (i < steps && across.length() > 0) {
                Node.Kind kind = wall.isValue() ? Node.Kind.VALUE : Node.Kind.FLUX;
                alongWalls.add(node(place, across.unit().times(-1), kind, across.unit(), wall.givenAt(place)));
            }
        }
    }

    private Node node(Coordinate place, Vector inward, Node.Kind kind, Vector normal, double given) {
        return new Node(beside(place, inward, HAIR), beside(place, inward, EYE), kind, normal, given);
    }

    private Vector beside(Coordinate place, Vector inward, double spacings) {
        return vectorOf(place).plus(inward.times(spacings * spacing));
    }

    private static Vector vectorOf(Coordinate place) {
        return new Vector(place.x, place.y, 0);
    }
}
