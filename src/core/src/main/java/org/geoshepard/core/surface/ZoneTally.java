package org.geoshepard.core.surface;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.geoshepard.core.internal.bound.BoundedField;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.zone.ChebyshevGrid;
import org.geoshepard.core.internal.zone.Quadrature;
import org.geoshepard.core.internal.zone.Zone;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;

/**
 * Integrates a field over zones, at a resolution that follows the samples' spacing and not any grid. On a part that is
 * far smaller than that spacing, a polynomial on a {@link ChebyshevGrid} may stand in for the field if it is close enough to it. One per thread.
 */
final class ZoneTally {

    /**
     * The largest error estimate of a polynomial, over the range of its values. {@code ZonesTest} measures the errors that remain.
     */
    private static final double TOLERANCE = 0.01;

    /** The widest small part, in degrees. Near a pole, a wider one is too curved for a polynomial in longitude. */
    private static final double MAX_SMALL_WIDTH = 10;

    /** A finer covariate is sampled, at up to 80,000 nodes in a part. */
    private static final int MAX_DETAILS_ACROSS = 100;

    /** They take 16 and 49 evaluations, and the quadrature nearly 700. */
    private static final List<ChebyshevGrid> GRIDS = List.of(new ChebyshevGrid(3), new ChebyshevGrid(6));

    private interface Integrand {
        double[] at(double[] longitudes, double[] latitudes);
    }

    /** Over a part of unit area: the integral of the values, and the areas with and without any. */
    private record Integral(double sum, double covered, double missing) {}

    private final ScalarField field;
    private final Samples samples;
    private final boolean approximates;
    private final Scratch scratch = new Scratch();
    private final Runnable poll;

    /** The values on the first of the {@link #GRIDS}, by the box of a part. */
    private final Map<Envelope, double[]> prefetched = new HashMap<>();

    private double min;
    private double max;

    /** The poll is run between batches of evaluations, and may throw to cancel. */
    ZoneTally(ScalarField field, Samples samples, boolean approximates, Runnable poll) {
        this.field = field;
        this.samples = samples;
        this.approximates = approximates;
        this.poll = poll;
    }

    static boolean isSmall(Zone zone, Samples samples) {
        return zone.parts().stream().allMatch(part -> isSmall(part, samples));
    }

    /** Whether a part is no larger than the typical gap, which is half the spacing of the samples, or than two cells of their covariate. */
    static boolean isSmall(Polygon part, Samples samples) {
        Envelope box = part.getEnvelopeInternal();
        double width = box.getWidth() * Math.cos(Math.toRadians(box.centre().y));
        return Math.max(width, box.getHeight()) <= detailOf(part, samples) && box.getWidth() <= MAX_SMALL_WIDTH;
    }

    /** The scale on which the surface varies in a part, in degrees of arc. A lone sample has no spacing. */
    private static double detailOf(Polygon part, Samples samples) {
        double degrees = Math.toDegrees(samples.space.metric.curvature());
        double gap = samples.size() == 1 ? 180 : degrees * samples.typicalGap();
        double cell = degrees * samples.problem.constraints().covariate().cellSize();
        return Math.min(gap, Math.max(2 * cell, part.getEnvelopeInternal().maxExtent() / MAX_DETAILS_ACROSS));
    }

    /** Evaluates ahead for small zones that lie close together, as one long batch is several times as fast as many short ones. */
    void prefetch(List<Zone> zones) {
        ChebyshevGrid grid = GRIDS.get(0);
        List<Envelope> boxes = zones.stream()
                .flatMap(zone -> zone.parts().stream())
                .map(Polygon::getEnvelopeInternal)
                .toList();
        double[] values = valuesAt(
                boxes.stream().map(grid::x).flatMapToDouble(Arrays::stream).toArray(),
                boxes.stream().map(grid::y).flatMapToDouble(Arrays::stream).toArray());
        int nodes = values.length / boxes.size();
        for (int i = 0; i < boxes.size(); i++) {
            prefetched.put(boxes.get(i), Arrays.copyOfRange(values, i * nodes, (i + 1) * nodes));
        }
    }

    /** The zone must have a part. */
    ZoneStatistics over(Zone zone, List<Integer> members) {
        min = Double.POSITIVE_INFINITY;
        max = Double.NEGATIVE_INFINITY;
        // Peaks and pits are mostly at samples.
        Points inside = new Points(members.size());
        members.forEach(sample -> inside.add(samples.indexed().points().get(sample)));
        double[] atSamples = valuesAt(inside);
        widenExtremes(atSamples);

        double sum = 0;
        double covered = 0;
        double missing = 0;
        for (Polygon part : zone.parts()) {
            Integrand integrand = approximates && isSmall(part, samples)
                    ? integrandOn(part.getEnvelopeInternal(), inside, atSamples)
                    : this::valuesAt;
            Integral integral = integrate(part, integrand);
            double area = Zone.areaOf(part, 0);
            sum += area * integral.sum;
            covered += area * integral.covered;
            missing += area * integral.missing;
        }
        if (covered == 0 && (missing > 0 || min > max)) {
            return new ZoneStatistics(new ZoneSummary(Double.NaN, Double.NaN, Double.NaN, members.size()), 0);
        }
        // A sliver left by round-off may have zero width. The mean of a level surface may pass its bound by round-off.
        double mean = covered == 0 ? (min + max) / 2 : Math.max(min, Math.min(max, sum / covered));
        return new ZoneStatistics(
                new ZoneSummary(mean, min, max, members.size()), covered == 0 ? 1 : covered / (covered + missing));
    }

    /**
     * The first polynomial that has converged and meets the field at the samples, where that may have a peak between the
     * nodes, or else the field itself.
     */
    private Integrand integrandOn(Envelope box, Points inside, double[] atSamples) {
        for (ChebyshevGrid grid : GRIDS) {
            double[] values =
                    Objects.requireNonNullElseGet(prefetched.remove(box), () -> valuesAt(grid.x(box), grid.y(box)));
            ChebyshevGrid.Interpolant polynomial = grid.interpolate(box, values);
            double error = polynomial.errorEstimate();
            for (int i = 0; i < inside.size; i++) {
                double[] x = {Sphere.longitudeOf(inside.get(i))};
                double[] y = {Sphere.latitudeOf(inside.get(i))};
                if (box.contains(x[0], y[0])) {
                    error = Math.max(error, Math.abs(polynomial.valuesAt(x, y)[0] - atSamples[i]));
                }
            }
            DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
            // The second term lets a field pass that is level but for round-off.
            if (error <= TOLERANCE * (range.getMax() - range.getMin()) + 1e-12 * Math.abs(range.getMax())) {
                return (x, y) -> bounded(polynomial.valuesAt(x, y));
            }
        }
        return this::valuesAt;
    }

    /** A polynomial may overshoot where the field meets a bound. */
    private double[] bounded(double[] values) {
        if (field instanceof BoundedField bounded) {
            Arrays.setAll(values, i -> bounded.bounds().clamp(values[i]));
        }
        return values;
    }

    private Integral integrate(Polygon part, Integrand integrand) {
        double[] sums = new double[3];
        Quadrature.over(part, detailOf(part, samples), (x, y, areas) -> {
            poll.run();
            double[] values = integrand.at(x, y);
            widenExtremes(values);
            for (int i = 0; i < values.length; i++) {
                if (Double.isNaN(values[i])) {
                    sums[2] += areas[i];
                } else {
                    sums[0] += areas[i] * values[i];
                    sums[1] += areas[i];
                }
            }
        });
        double total = sums[1] + sums[2];
        return total > 0 ? new Integral(sums[0] / total, sums[1] / total, sums[2] / total) : new Integral(0, 0, 0);
    }

    /** Comparisons pass over NaN. */
    private void widenExtremes(double[] values) {
        for (double value : values) {
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
    }

    private double[] valuesAt(double[] longitudes, double[] latitudes) {
        Points positions = new Points(longitudes.length);
        for (int i = 0; i < longitudes.length; i++) {
            positions.add(samples.space.metric.positionOf(longitudes[i], latitudes[i]));
        }
        return valuesAt(positions);
    }

    private double[] valuesAt(Points positions) {
        double[] values = new double[positions.size];
        field.evaluate(positions, values, scratch);
        return values;
    }
}
