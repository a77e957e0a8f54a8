package org.geoshepard.core.internal.triangle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Nearest;

/** Sets of triangles in which each sample is a corner of at least one, unless no triangle can be made on it. */
public enum Triangulation {
    /** Each sample takes the best triangle that it can make with two of its neighbours. */
    COMPACT,
    DELAUNAY;

    private static final int CANDIDATES = 10;

    public List<Triangle> of(Cloud cloud, Job job) {
        List<List<Triangle>> found = new ArrayList<>(Collections.nCopies(cloud.size(), List.of()));
        job.forEachWith(cloud.size(), () -> {
            Nearest nearest = new Nearest(cloud, CANDIDATES + 1);
            VoronoiCell cell = new VoronoiCell(cloud);
            return sample -> {
                List<Triangle> best = this == COMPACT ? bestAt(sample, cloud, nearest) : List.of();
                // Along a straight track the nearest samples make no triangle, and the Delaunay ones reach across.
                found.set(sample, best.isEmpty() ? cell.trianglesAt(sample) : best);
            };
        });
        return found.stream().flatMap(List::stream).distinct().toList();
    }

    private static List<Triangle> bestAt(int sample, Cloud cloud, Nearest nearest) {
        nearest.find(cloud.points().get(sample));
        List<Triangle> best = List.of();
        double least = Double.POSITIVE_INFINITY;
        for (int i = 1; i < nearest.size(); i++) {
            for (int j = i + 1; j < nearest.size(); j++) {
                Triangle triangle = Triangle.of(sample, nearest.sample(i), nearest.sample(j));
                double badness = triangle.badness(cloud);
                if (badness < least) {
                    least = badness;
                    best = List.of(triangle);
                }
            }
        }
        return best;
    }
}
