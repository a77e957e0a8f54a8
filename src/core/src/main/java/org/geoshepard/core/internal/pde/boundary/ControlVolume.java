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
 * The Voronoi cell of a node, clipped to the domain.
 *
 * @param faces each with the volume on its left
 * @param inflow the total that flux conditions prescribe through its part of the boundary
 */
public record ControlVolume(List<Face> faces, double area, double inflow) {
    /** How many of the nearest nodes may bound a cell. In the sensitivity runs, 10 and 40 give the same errors. */
    private static final int NEIGHBOURS = 20;

    /** How far a cell may extend from its node along an axis, in spacings. It closes cells that would be unbounded. */
    private static final double MAX_EXTENT = 3;

    /** A face bisects two nodes if its distances from them agree to this many spacings, which allows for round-off. */
    private static final double BISECTOR_TOLERANCE = 1e-9;

    /** A face, and the nodes whose stencils give the flux through it. There are none where the flux is prescribed. */
    public record Face(Vector from, Vector to, List<Integer> sources) {
        public Vector at(double fraction) {
            return from.plus(to.minus(from).times(fraction));
        }

        /** The outward normal, scaled to the length of the face. */
        public Vector normal() {
            return to.minus(from).cross(Vector.Z);
        }
    }

    public static ControlVolume of(Nodes nodes, int node) {
        Vector centre = nodes.get(node).position();
        NearestNeighbours nearest = new NearestNeighbours(nodes.samples(), NEIGHBOURS + 1);
        nearest.find(centre);
        int[] others = nearest.samplesFrom(1);
        Geometry shape = nodes.boundary().clip(voronoi(nodes, centre, others));
        Visibility.View view = nodes.visibility().from(nodes.get(node).viewpoint(), 2 * MAX_EXTENT * nodes.spacing());
        List<Face> faces = new ArrayList<>();
        double inflow = 0;
        for (Face face : facesOf(shape)) {
            Vector middle = face.at(0.5);
            IntToDoubleFunction distance =
                    other -> nodes.get(other).position().minus(middle).length();
            int neighbour = Arrays.stream(others)
                    .boxed()
                    .min(Comparator.comparingDouble(distance::applyAsDouble))
                    .orElseThrow();
            boolean isDirichlet;
            if (distance.applyAsDouble(neighbour) - distance.applyAsDouble(node)
                    > BISECTOR_TOLERANCE * nodes.spacing()) {
                Coordinate position = new Coordinate(middle.x(), middle.y());
                BoundarySegment segment = nodes.boundary().nearestRingSegment(position);
                isDirichlet = segment.isDirichlet();
                inflow += isDirichlet
                        ? 0
                        : segment.prescribedAt(position) * face.normal().length();
            } else if (view.sees(nodes.get(neighbour).viewpoint())) {
                faces.add(new Face(face.from, face.to, List.of(node, neighbour)));
                continue;
            } else {
                isDirichlet = nodes.get(neighbour).kind() == Node.Kind.DIRICHLET;
            }
            faces.add(isDirichlet ? new Face(face.from, face.to, List.of(node)) : face);
        }
        return new ControlVolume(faces, shape.getArea(), inflow);
    }

    private static Polygon voronoi(Nodes nodes, Vector centre, int[] others) {
        double reach = MAX_EXTENT * nodes.spacing();
        List<Vector> ring = List.of(
                new Vector(-reach, -reach, 0),
                new Vector(reach, -reach, 0),
                new Vector(reach, reach, 0),
                new Vector(-reach, reach, 0));
        for (int other : others) {
            ring = clipToHalfPlane(ring, nodes.get(other).position().minus(centre));
        }
        return new GeometryFactory()
                .createPolygon(Stream.concat(ring.stream(), Stream.of(ring.get(0)))
                        .map(offset -> new Coordinate(centre.x() + offset.x(), centre.y() + offset.y()))
                        .toArray(Coordinate[]::new));
    }

    /** The part of a convex ring that is nearer to the origin than to a neighbour. */
    private static List<Vector> clipToHalfPlane(List<Vector> ring, Vector neighbour) {
        List<Vector> kept = new ArrayList<>();
        for (int i = 0; i < ring.size(); i++) {
            Vector from = ring.get(i);
            Vector to = ring.get((i + 1) % ring.size());
            double before = from.dot(neighbour) - neighbour.dot(neighbour) / 2;
            double after = to.dot(neighbour) - neighbour.dot(neighbour) / 2;
            if (before <= 0) {
                kept.add(from);
            }
            if (before * after < 0) {
                kept.add(from.plus(to.minus(from).times(before / (before - after))));
            }
        }
        return kept;
    }

    private static List<Face> facesOf(Geometry shape) {
        List<Face> faces = new ArrayList<>();
        for (Object polygon : PolygonExtracter.getPolygons(shape)) {
            for (Polyline ring : Polyline.ringsOf((Polygon) polygon)) {
                Coordinate[] at = ring.vertices();
                for (int i = 1; i < at.length; i++) {
                    faces.add(new Face(
                            new Vector(at[i - 1].x, at[i - 1].y, 0), new Vector(at[i].x, at[i].y, 0), List.of()));
                }
            }
        }
        return faces;
    }
}
