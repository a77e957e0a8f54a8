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

/** Sets of simplices in which each sample is a corner of at least one, unless none can be made on it. */
public enum Triangulation {
    /** Each sample takes the best triangle or tetrahedron that it can make with its neighbours. */
    COMPACT,
    /** For the plane and the sphere. */
    DELAUNAY;

    /** The neighbours to choose from, as in the papers. */
    private static final int FOR_A_TRIANGLE = 10;

    private static final int FOR_A_TETRAHEDRON = 13;

    public List<Simplex> of(IndexedSamples cloud, Job job) {
        List<List<Simplex>> found = new ArrayList<>(Collections.nCopies(cloud.size(), List.of()));
        job.forEachWith(cloud.size(), () -> {
            IntFunction<List<Simplex>> finder = cloud.metric().dimension() == 2 ? triangles(cloud) : tetrahedra(cloud);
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

    private IntFunction<List<Simplex>> triangles(IndexedSamples cloud) {
        NearestNeighbours nearest = new NearestNeighbours(cloud, FOR_A_TRIANGLE + 1);
        VoronoiCell cell = new VoronoiCell(cloud);
        if (this == DELAUNAY) {
            return cell::trianglesAt;
        }
        return sample -> {
            nearest.find(cloud.points().get(sample));
            List<Simplex> best = new Contest(cloud, nearest.samplesFrom(0)).winner();
            // Along a straight track the nearest samples make no triangle, and the Delaunay ones reach across.
            return best.isEmpty() ? cell.trianglesAt(sample) : best;
        };
    }

    private static IntFunction<List<Simplex>> tetrahedra(IndexedSamples cloud) {
        NodalNeighbourhoods neighbourhoods = new NodalNeighbourhoods(cloud, new Monomials(3, 1), FOR_A_TETRAHEDRON + 1);
        return sample -> new Contest(cloud, neighbourhoods.of(sample)).winner();
    }

    /** Tries every simplex that the first of some samples makes with the others. */
    private static final class Contest {
        private final IndexedSamples cloud;
        private final int[] samples;
        private final int[] corners;
        private List<Simplex> best = List.of();
        private double least = Double.POSITIVE_INFINITY;

        Contest(IndexedSamples cloud, int[] samples) {
            this.cloud = cloud;
            this.samples = samples;
            this.corners = new int[cloud.metric().dimension() + 1];
        }

        /** The least bad one, or none if all are flat. */
        List<Simplex> winner() {
            corners[0] = samples[0];
            choose(1, 1);
            return best;
        }

        private void choose(int corner, int from) {
            for (int i = from; i < samples.length; i++) {
                corners[corner] = samples[i];
                if (corner + 1 < corners.length) {
                    choose(corner + 1, i + 1);
                } else {
                    judge(Simplex.of(corners.clone()));
                }
            }
        }

        private void judge(Simplex simplex) {
            double badness = simplex.badness(cloud);
            if (badness < least) {
                least = badness;
                best = List.of(simplex);
            }
        }
    }
}
