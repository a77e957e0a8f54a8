package org.geoshepard.core.internal.pde.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;

/** All walls of a domain, cut where they meet, so that wherever one ends another starts. Immutable. */
public final class BoundarySegments {
    /** Walls that come within this share of the snap distance of each other meet. */
    private static final double TOUCH = 1e-4;

    private final Geometry domain;
    private final List<BoundarySegment> all = new ArrayList<>();
    private final boolean hasSlits;
    private final PreparedGeometry prepared;

    /** The segments of the outline, each as a wall. */
    private final STRtree outlineIndex = new STRtree();

    /** Lines within {@code tolerance} of the outline count as on it, and those that end as near to another join it. */
    public BoundarySegments(Geometry domain, List<BoundaryCondition> conditions, double tolerance, Job job) {
        Snapping snapping = new Snapping(domain, tolerance);
        List<BoundaryCondition> sorted =
                conditions.stream().sorted(BoundaryCondition.CANONICAL).toList();
        for (int i = 0; i < sorted.size(); i++) {
            snapping.add(sorted.get(i), job.part((double) i / sorted.size(), (i + 1.0) / sorted.size()));
        }
        if (snapping.lengthOutside() > 0) {
            job.note("Left out about %,.0f m of the conditions that lie outside the domain.", snapping.lengthOutside());
        }
        this.domain = domain;
        this.hasSlits = !snapping.slits().isEmpty();
        List<BoundarySegment> outline =
                snapping.rings().stream().flatMap(ring -> ring.walls().stream()).toList();
        this.prepared = PreparedGeometryFactory.prepare(domain);
        for (BoundarySegment wall : outline) {
            Coordinate[] at = wall.path().vertices();
            for (int i = 1; i < at.length; i++) {
                outlineIndex.insert(new Envelope(at[i - 1], at[i]), wall.along(new Polyline(new Coordinate[] {
                    at[i - 1], at[i]
                })));
            }
        }
        outlineIndex.build();
        node(outline, joined(snapping.slits(), tolerance, job), tolerance);
    }

    /** Carries each end that falls just short of another slit on to it, as tributaries are often drawn. */
    private static List<BoundarySegment> joined(List<BoundarySegment> slits, double tolerance, Job job) {
        List<BoundarySegment> joined = new ArrayList<>(slits);
        for (int i = 0; i < 2 * slits.size(); i++) {
            job.progress(1);
            BoundarySegment slit = joined.get(i / 2);
            Coordinate end = slit.path().end();
            // A short reach would otherwise be led back to its own mouth.
            double reach = Math.min(tolerance, slit.path().start().distance(end) / 2);
            Coordinate target = joined.stream()
                    .filter(other -> !other.equals(slit))
                    .map(other -> other.path().nearestTo(end))
                    .filter(place -> place.distance(end) <= reach)
                    .min(Comparator.comparingDouble(end::distance))
                    .orElse(end);
            joined.set(i / 2, slit.along(slit.path().extendedTo(target).reversed()));
        }
        return joined;
    }

    private record Source(BoundarySegment wall, boolean isSlit) {}

    private void node(List<BoundarySegment> outline, List<BoundarySegment> slits, double tolerance) {
        SnappingNoder noder = new SnappingNoder(TOUCH * tolerance);
        noder.computeNodes(Stream.concat(
                        outline.stream().map(wall -> new Source(wall, false)),
                        slits.stream().map(wall -> new Source(wall, true)))
                .map(source -> new NodedSegmentString(source.wall.path().vertices(), source))
                .toList());
        Set<List<Coordinate>> seen = new HashSet<>();
        for (Object each : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) each;
            Source source = (Source) piece.getData();
            Polyline path = new Polyline(piece.getCoordinates());
            if (path.length() > 0 && seen.add(List.of(path.vertices()))) {
                seen.add(List.of(path.reversed().vertices()));
                all.add(source.wall.along(path));
                if (source.isSlit) {
                    all.add(source.wall.along(path.reversed()));
                }
            }
        }
    }

    public Geometry domain() {
        return domain;
    }

    /** Whether any condition runs inside the domain. */
    public boolean hasSlits() {
        return hasSlits;
    }

    public double length() {
        return all.stream().mapToDouble(wall -> wall.path().length()).sum();
    }

    /** The part of a polygon that lies in the domain. */
    Geometry clip(Polygon polygon) {
        return prepared.containsProperly(polygon)
                ? polygon
                : OverlayNGRobust.overlay(polygon, domain, OverlayNG.INTERSECTION);
    }

    /** The segment of the outline that is nearest to a place. */
    BoundarySegment outlineAt(Coordinate place) {
        return (BoundarySegment) outlineIndex.nearestNeighbour(new Envelope(place), place, (a, b) -> {
            BoundarySegment wall = (BoundarySegment) (a.getItem() instanceof BoundarySegment ? a : b).getItem();
            return wall.path().nearestTo(place).distance(place);
        });
    }

    List<BoundarySegment> all() {
        return all;
    }
}
