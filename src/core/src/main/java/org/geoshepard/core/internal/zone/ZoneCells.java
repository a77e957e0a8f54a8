package org.geoshepard.core.internal.zone;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * A coarse division of a zone into cells that are about square, for a sum over all their pairs.
 *
 * @param areas in ground units
 */
@SuppressWarnings("ArrayRecordComponent") // Cells are never compared.
public record ZoneCells(Points centres, double[] areas) {
    /** About the most cells of a compact zone. */
    private static final int CELLS = 300;

    /** The most rows or columns of a part, however thin it is. */
    private static final int MAX_STEPS = 100;

    /** The smaller islands of an archipelago add little but time. */
    private static final int MAX_PARTS = 300;

    /** The gap, in ground units, is the scale on which the summand varies. */
    public static ZoneCells of(Zone zone, Metric sphere, double gap) {
        List<Map.Entry<Polygon, Double>> parts = zone.parts().stream()
                .map(part -> Map.entry(part, Zone.areaOf(part, 0)))
                .sorted(Map.Entry.<Polygon, Double>comparingByValue().reversed())
                .limit(MAX_PARTS)
                .toList();
        double total = parts.stream().mapToDouble(Map.Entry::getValue).sum();
        double side = Math.toDegrees(Math.max(gap * sphere.curvature() / 2, Math.sqrt(total / CELLS)));
        Points centres = new Points(4);
        DoubleStream.Builder areas = DoubleStream.builder();
        for (Map.Entry<Polygon, Double> part : parts) {
            Envelope box = part.getKey().getEnvelopeInternal();
            // The only centre of a small zone might be a sample, where a fit that interpolates has no error.
            int least = centres.size == 0 ? 2 : 1;
            double width = box.getWidth() * Math.cos(Math.toRadians(box.centre().y));
            DoubleStream.Builder shares = DoubleStream.builder();
            Quadrature.over(
                    part.getKey(),
                    steps(box.getHeight() / side, least),
                    steps(width / side, least),
                    (x, y, weights) -> {
                        for (int i = 0; i < weights.length; i++) {
                            if (weights[i] > 0) {
                                centres.add(sphere.positionOf(x[i], y[i]));
                                shares.add(weights[i]);
                            }
                        }
                    });
            double[] weights = shares.build().toArray();
            double scale = part.getValue()
                    / (sphere.curvature() * sphere.curvature())
                    / Arrays.stream(weights).sum();
            Arrays.stream(weights).forEach(weight -> areas.add(scale * weight));
        }
        return new ZoneCells(centres, areas.build().toArray());
    }

    private static int steps(double wanted, int least) {
        return (int) Math.max(least, Math.min(MAX_STEPS, Math.ceil(wanted)));
    }

    /** The cells in which a field has a value, or all if it has none in any. */
    public ZoneCells coveredBy(ScalarField field) {
        double[] values = valuesOf(field);
        int[] kept = IntStream.range(0, areas.length)
                .filter(cell -> !Double.isNaN(values[cell]))
                .toArray();
        Points covered = new Points(kept.length);
        Arrays.stream(kept).forEach(cell -> covered.add(centres.get(cell)));
        return kept.length == 0
                ? this
                : new ZoneCells(
                        covered,
                        Arrays.stream(kept).mapToDouble(cell -> areas[cell]).toArray());
    }

    public double meanOf(ScalarField field) {
        double[] values = valuesOf(field);
        return mean(cell -> values[cell]);
    }

    /** The mean distance on the ground to the nearest sample. */
    public double meanDistanceTo(IndexedSamples samples) {
        NearestNeighbours nearest = new NearestNeighbours(samples, 1);
        return mean(cell -> {
            nearest.find(centres.get(cell));
            return samples.metric().groundDistance(nearest.distance(0));
        });
    }

    private double mean(IntToDoubleFunction value) {
        double sum = 0;
        double total = 0;
        for (int cell = 0; cell < areas.length; cell++) {
            sum += areas[cell] * value.applyAsDouble(cell);
            total += areas[cell];
        }
        return sum / total;
    }

    private double[] valuesOf(ScalarField field) {
        double[] values = new double[areas.length];
        field.evaluate(centres, values, new Scratch());
        return values;
    }
}
