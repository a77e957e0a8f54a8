package org.geoshepard.core.internal.zone;

import java.util.Arrays;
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

    /** The most cells of a zone of any shape. Each island, and each piece of a row between holes, starts with one of its own. */
    private static final int MAX_CELLS = 1000;

    /** The gap, in ground units, is the scale on which the summand varies. */
    public static ZoneCells of(Zone zone, Metric sphere, double gap) {
        double[] partAreas =
                zone.parts().stream().mapToDouble(part -> Zone.areaOf(part, 0)).toArray();
        double total = Arrays.stream(partAreas).sum();
        double side = Math.toDegrees(Math.max(gap * sphere.curvature() / 2, Math.sqrt(total / CELLS)));
        Points centres = new Points(4);
        DoubleStream.Builder areas = DoubleStream.builder();
        for (int part = 0; part < partAreas.length; part++) {
            // The only centre of a small zone might be a sample, where a fit that interpolates has no error.
            int minSteps = partAreas[part] >= total / 4 ? 2 : 1;
            double[] weights = divide(zone.parts().get(part), side, minSteps, sphere, centres);
            double scale = partAreas[part]
                    / (sphere.curvature() * sphere.curvature())
                    / Arrays.stream(weights).sum();
            for (double weight : weights) {
                areas.add(scale * weight);
            }
        }
        ZoneCells cells = new ZoneCells(centres, areas.build().toArray());
        return centres.size > MAX_CELLS ? cells.thinned() : cells;
    }

    /** Adds the centres of the cells of a part, and returns their relative areas. The side is in degrees of arc. */
    private static double[] divide(Polygon part, double side, int minSteps, Metric sphere, Points centres) {
        Envelope box = part.getEnvelopeInternal();
        double width = box.getWidth() * Math.cos(Math.toRadians(box.centre().y));
        DoubleStream.Builder areas = DoubleStream.builder();
        Quadrature.over(
                part, steps(box.getHeight() / side, minSteps), steps(width / side, minSteps), (x, y, weights) -> {
                    for (int i = 0; i < weights.length; i++) {
                        if (weights[i] > 0) {
                            centres.add(sphere.positionOf(x[i], y[i]));
                            areas.add(weights[i]);
                        }
                    }
                });
        return areas.build().toArray();
    }

    /** A systematic sample of the cells, with probability proportional to area. */
    private ZoneCells thinned() {
        double step = Arrays.stream(areas).sum() / MAX_CELLS;
        Points kept = new Points(MAX_CELLS);
        DoubleStream.Builder keptAreas = DoubleStream.builder();
        double passed = 0;
        for (int cell = 0; cell < areas.length; cell++) {
            long draws = Math.round((passed + areas[cell]) / step) - Math.round(passed / step);
            passed += areas[cell];
            if (draws > 0) {
                kept.add(centres.get(cell));
                keptAreas.add(draws * step);
            }
        }
        return new ZoneCells(kept, keptAreas.build().toArray());
    }

    private static int steps(double wanted, int minSteps) {
        return (int) Math.max(minSteps, Math.min(MAX_STEPS, Math.ceil(wanted)));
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
