package org.geoshepard.core.internal.triangulation;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;

/**
 * Finds the Delaunay triangles at a sample from the vertices of its Voronoi cell. The cell starts as a huge square on
 * the tangent plane, where bisectors are straight on the sphere too, and is clipped by any sample that is nearer to a
 * vertex until none is. No two cells have to agree, so cocircular samples need no exact arithmetic. One per thread.
 */
final class VoronoiCell {

    /**
     * The initial square's size relative to the extent of the samples. Triangles with wider circumcircles are slivers.
     */
    private static final double INITIAL_SIZE = 1e3;

    /**
     * A sample must be nearer to a vertex by this fraction of its squared offset to clip it, or round-off would decide.
     */
    private static final double TOLERANCE = 1e-9;

    private static final int NO_SAMPLE = -1;

    /** A vertex as an offset from the sample, and the sample across the edge that starts there. */
    private record Vertex(Vector offset, int across, boolean isFinal) {}

    private final IndexedSamples samples;
    private final NearestNeighbours nearest;

    VoronoiCell(IndexedSamples samples) {
        this.samples = samples;
        this.nearest = new NearestNeighbours(samples, 1);
    }

    List<Simplex> trianglesAt(int sample) {
        List<Vertex> vertices = cellOf(samples.points().get(sample));
        List<Simplex> triangles = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            int first = vertices.get(i).across;
            int second = vertices.get((i + 1) % vertices.size()).across;
            if (first != NO_SAMPLE && second != NO_SAMPLE) {
                triangles.add(Simplex.of(sample, first, second));
            }
        }
        triangles.removeIf(triangle -> Double.isInfinite(triangle.errorBound(samples)));
        // A straight track at the edge of the samples is lined with slivers.
        List<Simplex> wellShaped = triangles.stream()
                .filter(triangle -> !triangle.isSliver(samples))
                .toList();
        return wellShaped.isEmpty() ? triangles : wellShaped;
    }

    private List<Vertex> cellOf(Vector site) {
        Frame frame = samples.metric().frameAt(site);
        List<Vertex> vertices = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            vertices.add(new Vertex(
                    frame.direction(1 + i * Math.PI / 2)
                            .times(INITIAL_SIZE * samples.root().radius()),
                    NO_SAMPLE,
                    false));
        }
        int next = 0;
        while (next < vertices.size()) {
            Vertex vertex = vertices.get(next);
            if (vertex.isFinal) {
                next++;
                continue;
            }
            nearest.find(samples.metric().project(site.plus(vertex.offset)));
            int neighbour = nearest.sample(0);
            Vector toNeighbour = samples.points().get(neighbour).minus(site);
            if (excess(vertex, toNeighbour) > 0 && vertices.stream().noneMatch(each -> each.across == neighbour)) {
                vertices = clip(vertices, neighbour, toNeighbour);
                next = 0;
            } else {
                vertices.set(next, new Vertex(vertex.offset, vertex.across, true));
            }
        }
        return vertices;
    }

    /** Positive beyond the bisector between the sample and a neighbour at this offset. */
    private static double excess(Vertex vertex, Vector toNeighbour) {
        return vertex.offset.dot(toNeighbour) - (0.5 + TOLERANCE) * toNeighbour.dot(toNeighbour);
    }

    private static List<Vertex> clip(List<Vertex> vertices, int neighbour, Vector toNeighbour) {
        List<Vertex> kept = new ArrayList<>();
        for (int i = 0; i < vertices.size(); i++) {
            Vertex from = vertices.get(i);
            Vertex to = vertices.get((i + 1) % vertices.size());
            double start = excess(from, toNeighbour);
            double end = excess(to, toNeighbour);
            if (start <= 0) {
                kept.add(from);
            }
            if ((start <= 0) != (end <= 0)) {
                Vector crossing = from.offset.times(end / (end - start)).plus(to.offset.times(start / (start - end)));
                kept.add(new Vertex(crossing, start <= 0 ? neighbour : from.across, false));
            }
        }
        return kept;
    }
}
