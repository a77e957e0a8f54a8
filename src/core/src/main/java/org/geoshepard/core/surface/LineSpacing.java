package org.geoshepard.core.surface;

import java.util.List;
import java.util.Locale;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;

/** Finds how far apart a survey's lines are, in a way that does not depend on how densely they were digitised. */
final class LineSpacing {

    /** Lines that enclose no area, as a single straight one, count as this share of their mean length apart. */
    private static final double LEAST = 1e-3;

    /** Well-sampled lines are about this many typical gaps apart. */
    private static final double GAPS = 3;

    private static final long BYTES_PER_SAMPLE = 80;

    private LineSpacing() {}

    /**
     * Starts from the area that the lines span over their length. That is too much where they leave ground empty, as on
     * islands, so it is narrowed until samples taken at that spacing bear it out.
     */
    static double of(List<SurveyLine> lines, Metric metric, Job job) {
        Points vertices = new Points(0);
        lines.forEach(line -> line.addVerticesTo(vertices));
        double length = lines.stream().mapToDouble(SurveyLine::length).sorted().sum();
        if (length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double least = LEAST * length / lines.size();
        double spacing = new Hull(vertices, metric).area() / length;
        while (spacing > least) {
            double measured = GAPS * gapAt(spacing, lines, metric, job);
            if (measured > spacing / 2) {
                return spacing;
            }
            spacing = measured;
        }
        return least;
    }

    /** Claims the heap for the samples that lie between the vertices, of which long lines close together have very many. */
    static void claimSamples(double spacing, List<SurveyLine> lines, Job job) {
        long count = (long)
                lines.stream().mapToDouble(line -> line.mostSamples(spacing)).sum();
        job.claim(BYTES_PER_SAMPLE * count, String.format(Locale.ROOT, "about %,d samples along the lines", count));
    }

    private static double gapAt(double spacing, List<SurveyLine> lines, Metric metric, Job job) {
        claimSamples(spacing, lines, job);
        Points points = new Points(0);
        lines.forEach(line -> line.sample(spacing, (position, value) -> points.add(position)));
        return Spacing.of(IndexedSamples.of(metric, points, new double[points.size], job), job)
                .typicalGap();
    }
}
