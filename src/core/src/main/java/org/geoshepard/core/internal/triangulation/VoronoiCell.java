package org.geoshepard.core.internal.triangulation;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;

/**
 * Finds the Delaunay triangles at a sample from the corners of its Voronoi cell. The cell starts as a huge square on the
 * tangent plane, where bisectors are straight on the sphere too, and is cut by whichever sample is nearer to a corner
 * until none is. No two cells have to agree, so samples on one circle need no exact arithmetic. One per thread.
 */
final class VoronoiCell {

    /** The starting square's half side over the extent of the samples. Triangles with wider circles are slivers. */
    private static final double WIDEST = 1e3;

    /** A sample must be nearer to a corner by this share of its squared offset to cut it, or rounding would decide. */
    private static final double SLACK = 1e-9;

    private static final int NO_SAMPLE = -1;

    /** A corner as an offset from the sample, and the sample across the edge that starts there. */
    private record Corner(Vector offset, int across, boolean isSettled) {}

    private final IndexedSamples cloud;
    private final NearestNeighbours nearest;

    VoronoiCell(IndexedSamples cloud) {
        this.cloud = cloud;
        this.nearest = new NearestNeighbours(cloud, 1);
    }

    List<Simplex> trianglesAt(int sample) {
        List<Corner> corners = cellOf(cloud.points().get(sample));
        List<Simplex> triangles = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            int first = corners.get(i).across;
            int second = corners.get((i + 1) % corners.size()).across;
            if (first != NO_SAMPLE && second != NO_SAMPLE) {
                triangles.add(Simplex.of(sample, first, second));
            }
        }
        triangles.removeIf(triangle -> Double.isInfinite(triangle.badness(cloud)));
        // A straight track at the edge of the samples is lined with slivers.
        List<Simplex> sound =
                triangles.stream().filter(triangle -> !triangle.isSliver(cloud)).toList();
        return sound.isEmpty() ? triangles : sound;
    }

    private List<Corner> cellOf(Vector site) {
        Frame frame = cloud.metric().frameAt(site);
        List<Corner> corners = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            corners.add(new Corner(
                    frame.heading(1 + i * Math.PI / 2)
                            .times(WIDEST * cloud.root().radius()),
                    NO_SAMPLE,
                    false));
        }
        int next = 0;
        while (next < corners.size()) {
            Corner corner = corners.get(next);
            if (corner.isSettled) {
                next++;
                continue;
            }
            nearest.find(cloud.metric().project(site.plus(corner.offset)));
            int rival = nearest.sample(0);
            Vector toRival = cloud.points().get(rival).minus(site);
            if (excess(corner, toRival) > 0 && corners.stream().noneMatch(each -> each.across == rival)) {
                corners = cut(corners, rival, toRival);
                next = 0;
            } else {
                corners.set(next, new Corner(corner.offset, corner.across, true));
            }
        }
        return corners;
    }

    /** Positive beyond the bisector between the sample and a rival at this offset. */
    private static double excess(Corner corner, Vector toRival) {
        return corner.offset.dot(toRival) - (0.5 + SLACK) * toRival.dot(toRival);
    }

    private static List<Corner> cut(List<Corner> corners, int rival, Vector toRival) {
        List<Corner> kept = new ArrayList<>();
        for (int i = 0; i < corners.size(); i++) {
            Corner from = corners.get(i);
            Corner to = corners.get((i + 1) % corners.size());
            double start = excess(from, toRival);
            double end = excess(to, toRival);
            if (start <= 0) {
                kept.add(from);
            }
            if ((start <= 0) != (end <= 0)) {
                Vector crossing = from.offset.times(end / (end - start)).plus(to.offset.times(start / (start - end)));
                kept.add(new Corner(crossing, start <= 0 ? rival : from.across, false));
            }
        }
        return kept;
    }
}
