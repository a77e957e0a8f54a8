package org.geoshepard.core.internal.pde.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.PolygonExtracter;

/**
 * The part of the domain that is nearer to one node than to any other.
 *
 * @param sides each with the cell on its left
 * @param inflow what the flux conditions let in through its stretch of the outline
 */
public record ControlVolume(List<Side> sides, double area, double inflow) {
    /** How many of the nearest nodes may bound a cell. */
    private static final int NEIGHBOURS = 20;

    /** No cell reaches farther from its node along an axis, in spacings. */
    private static final double REACH = 3;

    /** A side is midway between two nodes if their distances from it agree to this share of a spacing. */
    private static final double MIDWAY = 1e-9;

    /** A side, and the nodes whose fits tell the flow through it. They are none where that flow is given. */
    public record Side(Vector from, Vector to, List<Integer> sources) {
        public Vector at(double share) {
            return from.plus(to.minus(from).times(share));
        }

        /** As long as the side. */
        public Vector outward() {
            return to.minus(from).cross(Vector.Z);
        }
    }

    public static ControlVolume of(Nodes nodes, int node) {
        Vector centre = nodes.get(node).position();
        NearestNeighbours nearest = new NearestNeighbours(nodes.cloud(), NEIGHBOURS + 1);
        nearest.find(centre);
        int[] others = nearest.samplesFrom(1);
        Geometry shape = nodes.walls().clip(voronoi(nodes, centre, others));
        Visibility.View view = nodes.sight().from(nodes.get(node).eye(), 2 * REACH * nodes.spacing());
        List<Side> sides = new ArrayList<>();
        double inflow = 0;
        for (Side side : sidesOf(shape)) {
            Vector middle = side.at(0.5);
            IntToDoubleFunction distance =
                    other -> nodes.get(other).position().minus(middle).length();
            int beyond = Arrays.stream(others)
                    .boxed()
                    .min(Comparator.comparingDouble(distance::applyAsDouble))
                    .orElseThrow();
            boolean isHeld;
            if (distance.applyAsDouble(beyond) - distance.applyAsDouble(node) > MIDWAY * nodes.spacing()) {
                Coordinate place = new Coordinate(middle.x(), middle.y());
                BoundarySegment wall = nodes.walls().outlineAt(place);
                isHeld = wall.isValue();
                inflow += isHeld ? 0 : wall.givenAt(place) * side.outward().length();
            } else if (view.reaches(nodes.get(beyond).eye())) {
                sides.add(new Side(side.from, side.to, List.of(node, beyond)));
                continue;
            } else {
                isHeld = nodes.get(beyond).kind() == Node.Kind.VALUE;
            }
            sides.add(isHeld ? new Side(side.from, side.to, List.of(node)) : side);
        }
        return new ControlVolume(sides, shape.getArea(), inflow);
    }

    private static Polygon voronoi(Nodes nodes, Vector centre, int[] others) {
        double reach = REACH * nodes.spacing();
        List<Vector> ring = List.of(
                new Vector(-reach, -reach, 0),
                new Vector(reach, -reach, 0),
                new Vector(reach, reach, 0),
                new Vector(-reach, reach, 0));
        for (int other : others) {
            ring = nearSide(ring, nodes.get(other).position().minus(centre));
        }
        return new GeometryFactory()
                .createPolygon(Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                        .map(offset -> new Coordinate(centre.x() + offset.x(), centre.y() + offset.y()))
                        .toArray(Coordinate[]::new));
    }

    /** The part of a convex ring that is nearer to the origin than to a rival. */
    private static List<Vector> nearSide(List<Vector> ring, Vector rival) {
        List<Vector> kept = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Vector from = ring.get(i);
            Vector to = ring.get((i + 1) % ring.size());
            double before = from.dot(rival) - rival.dot(rival) / 2;
            double after = to.dot(rival) - rival.dot(rival) / 2;
            if (before <= 0) {
                kept.add(from);
            }
            if (before * after < 0) {
                kept.add(from.plus(to.minus(from).times(before / (before - after))));
            }
        }
        return kept;
    }

    private static List<Side> sidesOf(Geometry shape) {
        List<Side> sides = new ArrayList<>();
        for (Object polygon : PolygonExtracter.getPolygons(shape)) {
            for (Polyline ring : Polyline.ringsOf((Polygon) polygon)) {
                Coordinate[] at = ring.vertices();
                for (int i = 1; i < at.length; i++) {
                    sides.add(new Side(
                            new Vector(at[i - 1].x, at[i - 1].y, 0), new Vector(at[i].x, at[i].y, 0), List.of()));
                }
            }
        }
        return sides;
    }
}
