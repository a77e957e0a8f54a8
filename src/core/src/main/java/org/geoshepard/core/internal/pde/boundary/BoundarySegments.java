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

/** The rings and slits of a domain as noded segments, so that wherever one ends another starts. Immutable. */
public final class BoundarySegments {
    /**
     * Segments closer than this fraction of the snap distance are noded together. A judgement: far above round-off
     * error, and far below digitising error.
     */
    private static final double NODING_TOLERANCE = 1e-4;

    private final Geometry domain;
    private final List<BoundarySegment> all = new ArrayList<>();
    private final boolean hasSlits;
    private final PreparedGeometry prepared;

    /** The straight edges of the domain's rings, each as a segment with its condition. */
    private final STRtree ringIndex = new STRtree();

    /** Lines within {@code tolerance} of the boundary are snapped to it, and ends that near to another line join it. */
    public BoundarySegments(Geometry domain, List<BoundaryCondition> conditions, double tolerance, Job job) {
        BoundarySnapper snapper = new BoundarySnapper(domain, tolerance);
        List<BoundaryCondition> sorted =
                conditions.stream().sorted(BoundaryCondition.CANONICAL_ORDER).toList();
        for (int i = 0; i < sorted.size(); i++) {
            snapper.add(sorted.get(i), job.part((double) i / sorted.size(), (i + 1.0) / sorted.size()));
        }
        if (snapper.lengthOutside() > 0) {
            job.warn("Ignored about %,.0f m of the conditions that lie outside the domain.", snapper.lengthOutside());
        }
        this.domain = domain;
        this.hasSlits = !snapper.slits().isEmpty();
        List<BoundarySegment> ringSegments = snapper.rings().stream()
                .flatMap(ring -> ring.segments().stream())
                .toList();
        this.prepared = PreparedGeometryFactory.prepare(domain);
        for (BoundarySegment segment : ringSegments) {
            Coordinate[] at = segment.path().vertices();
            for (int i = 1; i < at.length; i++) {
                ringIndex.insert(new Envelope(at[i - 1], at[i]), segment.withPath(new Polyline(new Coordinate[] {
                    at[i - 1], at[i]
                })));
            }
        }
        ringIndex.build();
        node(ringSegments, joined(snapper.slits(), tolerance, job), tolerance);
    }

    /** Extends each end that undershoots another slit to that slit, as tributaries are often digitised short. */
    private static List<BoundarySegment> joined(List<BoundarySegment> slits, double tolerance, Job job) {
        List<BoundarySegment> joined = new ArrayList<>(slits);
        for (int i = 0; i < 2 * slits.size(); i++) {
            job.progress(1);
            BoundarySegment slit = joined.get(i / 2);
            Coordinate end = slit.path().end();
            // A short slit would otherwise be extended back to its own other end.
            double maxGap = Math.min(tolerance, slit.path().start().distance(end) / 2);
            Coordinate target = joined.stream()
                    .filter(other -> !other.equals(slit))
                    .map(other -> other.path().nearestTo(end))
                    .filter(position -> position.distance(end) <= maxGap)
                    .min(Comparator.comparingDouble(end::distance))
                    .orElse(end);
            joined.set(i / 2, slit.withPath(slit.path().extendedTo(target).reversed()));
        }
        return joined;
    }

    private record Source(BoundarySegment segment, boolean isSlit) {}

    private void node(List<BoundarySegment> ringSegments, List<BoundarySegment> slits, double tolerance) {
        SnappingNoder noder = new SnappingNoder(NODING_TOLERANCE * tolerance);
        noder.computeNodes(Stream.concat(
                        ringSegments.stream().map(segment -> new Source(segment, false)),
                        slits.stream().map(segment -> new Source(segment, true)))
                .map(source -> new NodedSegmentString(source.segment.path().vertices(), source))
                .toList());
        Set<List<Coordinate>> seen = new HashSet<>();
        for (Object each : noder.getNodedSubstrings()) {
            SegmentString piece = (SegmentString) each;
            Source source = (Source) piece.getData();
            Polyline path = new Polyline(piece.getCoordinates());
            if (path.length() > 0 && seen.add(List.of(path.vertices()))) {
                seen.add(List.of(path.reversed().vertices()));
                all.add(source.segment.withPath(path));
                if (source.isSlit) {
                    all.add(source.segment.withPath(path.reversed()));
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
        return all.stream().mapToDouble(segment -> segment.path().length()).sum();
    }

    /** The part of a polygon that lies in the domain. */
    Geometry clip(Polygon polygon) {
        return prepared.containsProperly(polygon)
                ? polygon
                : OverlayNGRobust.overlay(polygon, domain, OverlayNG.INTERSECTION);
    }

    /** The edge of the domain's rings that is nearest to a position. */
    BoundarySegment nearestRingSegment(Coordinate position) {
        return (BoundarySegment) ringIndex.nearestNeighbour(new Envelope(position), position, (a, b) -> {
            BoundarySegment segment = (BoundarySegment) (a.getItem() instanceof BoundarySegment ? a : b).getItem();
            return segment.path().nearestTo(position).distance(position);
        });
    }

    List<BoundarySegment> all() {
        return all;
    }
}
