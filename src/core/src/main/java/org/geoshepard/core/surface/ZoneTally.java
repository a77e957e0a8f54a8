package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.zone.Quadrature;
import org.geoshepard.core.internal.zone.Zone;
import org.locationtech.jts.geom.Polygon;

/** Integrates a field over one zone, at a resolution that follows the samples' spacing and not any grid. */
final class ZoneTally {

    private final ScalarField field;
    private final Samples samples;
    private final Job job;
    private final Scratch scratch = new Scratch();
    private final DoubleSummaryStatistics extremes = new DoubleSummaryStatistics();

    ZoneTally(ScalarField field, Samples samples, Job job) {
        this.field = field;
        this.samples = samples;
        this.job = job;
    }

    ZoneSummary over(Zone zone, List<Integer> members) {
        if (zone.parts().isEmpty()) {
            return new ZoneSummary(Double.NaN, Double.NaN, Double.NaN, 0);
        }
        // Peaks and pits are mostly at samples.
        Points atSamples = new Points(members.size());
        members.forEach(sample -> atSamples.add(samples.indexed().points().get(sample)));
        valuesAt(atSamples);

        double sum = 0;
        double total = 0;
        for (Polygon part : zone.parts()) {
            double area = Zone.areaOf(part, 0);
            sum += area * meanOver(part);
            total += area;
        }
        return new ZoneSummary(sum / total, extremes.getMin(), extremes.getMax(), members.size());
    }

    private double meanOver(Polygon part) {
        Metric metric = samples.space.metric;
        double[] sums = new double[2];
        Quadrature.over(
                part, Math.toDegrees(samples.problem.spacing().typicalGap() * metric.curvature()), (x, y, areas) -> {
                    job.progress(0);
                    Points positions = new Points(x.length);
                    IntStream.range(0, x.length).forEach(i -> positions.add(metric.positionOf(x[i], y[i])));
                    double[] values = valuesAt(positions);
                    for (int i = 0; i < values.length; i++) {
                        sums[0] += areas[i] * values[i];
                        sums[1] += areas[i];
                    }
                });
        // A sliver left by round-off may have zero width. Its weight is then negligible too.
        return sums[1] > 0 ? sums[0] / sums[1] : extremes.getAverage();
    }

    private double[] valuesAt(Points positions) {
        double[] values = new double[positions.size];
        field.evaluate(positions, values, scratch);
        Arrays.stream(values).forEach(extremes);
        return values;
    }
}
