package org.geoshepard.core.surface;

import java.util.List;
import java.util.Locale;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;

/** Estimates the spacing of a survey's lines, independently of how densely they were digitised. */
final class LineSpacing {

    /** The spacing of lines that span no area, such as a single straight one, as a fraction of their mean length. */
    private static final double MIN_SPACING_PER_LENGTH = 1e-3;

    /** Well-sampled lines are about this many typical gaps apart. */
    private static final double GAPS_PER_SPACING = 3;

    private static final long BYTES_PER_SAMPLE = 80;

    private LineSpacing() {}

    /**
     * Starts from the area of the lines' hull divided by their length. That is an overestimate where part of the hull
     * is empty, as between islands, so it is reduced until samples taken at that spacing confirm it.
     */
    static double of(List<SurveyLine> lines, Metric metric, Job job) {
        Points vertices = new Points(0);
        lines.forEach(line -> line.addVerticesTo(vertices));
        double length = lines.stream().mapToDouble(SurveyLine::length).sorted().sum();
        if (length == 0) {
            return Double.POSITIVE_INFINITY;
        }
        double minSpacing = MIN_SPACING_PER_LENGTH * length / lines.size();
        double spacing = new Hull(vertices, metric).area() / length;
        while (spacing > minSpacing) {
            double measured = GAPS_PER_SPACING * gapAt(spacing, lines, metric, job);
            if (measured > spacing / 2) {
                return spacing;
            }
            spacing = measured;
        }
        return minSpacing;
    }

    /** Reserves heap for the samples between the vertices, which are very many if the lines are long and close. */
    static void reserveMemory(double spacing, List<SurveyLine> lines, Job job) {
        long count = (long)
                lines.stream().mapToDouble(line -> line.maxSamples(spacing)).sum();
        job.claim(BYTES_PER_SAMPLE * count, String.format(Locale.ROOT, "about %,d samples along the lines", count));
    }

    private static double gapAt(double spacing, List<SurveyLine> lines, Metric metric, Job job) {
        reserveMemory(spacing, lines, job);
        Points points = new Points(0);
        lines.forEach(line -> line.sample(spacing, (position, value) -> points.add(position)));
        return Spacing.of(IndexedSamples.of(metric, points, new double[points.size], job), job)
                .typicalGap();
    }
}
