package org.geoshepard.core.internal.triangulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.fit.NodalNeighbourhoods;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;

/** Sets of simplices in which each sample is a vertex of at least one, unless all of its simplices are degenerate. */
public enum Triangulation {
    /** Each sample takes the best triangle or tetrahedron that it can make with its neighbours. */
    COMPACT,
    /** For the plane and the sphere. */
    DELAUNAY;

    /** The neighbours to choose from, as in the papers. */
    private static final int TRIANGLE_NEIGHBOURS = 10;

    private static final int TETRAHEDRON_NEIGHBOURS = 13;

    public List<Simplex> of(IndexedSamples samples, Job job) {
        List<List<Simplex>> found = new ArrayList<>(Collections.nCopies(samples.size(), List.of()));
        job.forEachWith(samples.size(), () -> {
            IntFunction<List<Simplex>> finder =
                    samples.metric().dimension() == 2 ? triangles(samples) : tetrahedra(samples);
            return sample -> found.set(sample, finder.apply(sample));
        });
        Set<Simplex> distinct = new LinkedHashSet<>();
        for (int sample = 0; sample < found.size(); sample++) {
            distinct.addAll(found.get(sample));
            if (sample % 4096 == 0) {
                job.progress(1);
            }
        }
        return List.copyOf(distinct);
    }

    private IntFunction<List<Simplex>> triangles(IndexedSamples samples) {
        NearestNeighbours nearest = new NearestNeighbours(samples, TRIANGLE_NEIGHBOURS + 1);
        VoronoiCell cell = new VoronoiCell(samples);
        if (this == DELAUNAY) {
            return cell::trianglesAt;
        }
        return sample -> {
            nearest.find(samples.points().get(sample));
            List<Simplex> best = new SimplexSearch(samples, nearest.samplesFrom(0)).best();
            // Along a straight track the nearest samples make no triangle, and the Delaunay ones reach across.
            return best.isEmpty() ? cell.trianglesAt(sample) : best;
        };
    }

    private static IntFunction<List<Simplex>> tetrahedra(IndexedSamples samples) {
        NodalNeighbourhoods neighbourhoods =
                new NodalNeighbourhoods(samples, new Monomials(3, 1), TETRAHEDRON_NEIGHBOURS + 1);
        return sample -> new SimplexSearch(samples, neighbourhoods.of(sample)).best();
    }

    /** Tries every simplex that the first of some samples makes with the others. */
    private static final class SimplexSearch {
        private final IndexedSamples samples;
        private final int[] members;
        private final int[] vertices;
        private List<Simplex> best = List.of();
        private double minErrorBound = Double.POSITIVE_INFINITY;

        SimplexSearch(IndexedSamples samples, int[] members) {
            this.samples = samples;
            this.members = members;
            this.vertices = new int[samples.metric().dimension() + 1];
        }

        /** The one with the smallest error bound, or none if all are degenerate. */
        List<Simplex> best() {
            vertices[0] = members[0];
            choose(1, 1);
            return best;
        }

        private void choose(int vertex, int from) {
            for (int i = from; i < members.length; i++) {
                vertices[vertex] = members[i];
                if (vertex + 1 < vertices.length) {
                    choose(vertex + 1, i + 1);
                } else {
                    consider(Simplex.of(vertices.clone()));
                }
            }
        }

        private void consider(Simplex simplex) {
            double errorBound = simplex.errorBound(samples);
            if (errorBound < minErrorBound) {
                minErrorBound = errorBound;
                best = List.of(simplex);
            }
        }
    }
}
