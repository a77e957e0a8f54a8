package org.geoshepard.app.release;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import org.geoshepard.core.Job;
import org.geoshepard.core.field.FieldProblem;
import org.geoshepard.core.field.SolvedField;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Space;
import org.geoshepard.core.surface.Surface;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;

/**
 * The inputs on which method strings are pinned. They must never change, and are the same on every JVM, as {@link
 * Random} and {@link StrictMath} are specified to the bit. All values are of order 1.
 */
enum PinnedCase {
    /** Noisy samples of oblique ridges, scattered over a square kilometre. */
    PLANE,
    /** Enough of those for the faster fit that is used above 100,000 samples. */
    LARGE,
    /** The contours of a conical hill. */
    CONTOURS,
    SPHERE,
    VOLUME,
    /** A Poisson problem between two fixed heads, with inflow through a third side. */
    FIELD;

    private static final double SIDE = 1000;
    private static final int PROBES = 400;
    private static final GeometryFactory GEOMETRIES = new GeometryFactory();

    /** The method as it is reported, and the values at three probes followed by the mean at all of them. */
    @SuppressWarnings("ArrayRecordComponent") // Results are never compared as records.
    record Result(String method, double[] values) {}

    Result run(String method) {
        Random random = new Random(2);
        double[] x = random.doubles(PROBES).map(this::xOf).toArray();
        double[] y = random.doubles(PROBES).map(this::yOf).toArray();
        if (this == FIELD) {
            SolvedField field = solve(method);
            return new Result(field.method(), summaryOf(field.valuesAt(x, y)));
        }
        Surface surface = Method.parse(method).fit(samples(), Job.unmonitored());
        return new Result(
                surface.method(),
                summaryOf(this == VOLUME ? surface.valuesAt(x, y, 0.4 * SIDE) : surface.valuesAt(x, y)));
    }

    private static double[] summaryOf(double[] values) {
        return new double[] {
            values[0], values[1], values[2], Arrays.stream(values).average().orElseThrow()
        };
    }

    private double xOf(double fraction) {
        return this == SPHERE ? 360 * fraction - 180 : SIDE * fraction;
    }

    private double yOf(double fraction) {
        return this == SPHERE ? Math.toDegrees(StrictMath.asin(2 * fraction - 1)) : SIDE * fraction;
    }

    private Samples samples() {
        Samples.Builder samples = Samples.in(
                switch (this) {
                    case SPHERE -> Space.sphere(6_371_000);
                    case VOLUME -> Space.PLANE.withHeights();
                    default -> Space.PLANE;
                });
        if (this == CONTOURS) {
            addContours(samples);
        } else {
            addScatter(samples, this == LARGE ? 101_000 : 300);
        }
        return samples.build(Job.unmonitored());
    }

    private void addScatter(Samples.Builder samples, int count) {
        Random random = new Random(1);
        for (int i = 0; i < count; i++) {
            double u = random.nextDouble();
            double v = random.nextDouble();
            double w = random.nextDouble();
            double value = 1 + StrictMath.sin(2 * Math.PI * (u + v)) * 4 * v * (1 - v) + 0.05 * random.nextDouble();
            if (this == VOLUME) {
                samples.add(xOf(u), yOf(v), SIDE * w, value + w * w);
            } else {
                samples.add(xOf(u), yOf(v), value);
            }
        }
    }

    private static void addContours(Samples.Builder samples) {
        for (int ring = 1; ring <= 7; ring++) {
            int vertices = 30 * ring;
            double radius = 0.1 * SIDE * ring;
            for (int i = 0; i < vertices; i++) {
                double angle = 2 * Math.PI * i / vertices + 0.1;
                double wobble = radius * (1 + 0.1 * StrictMath.sin(3 * angle + 1) + 0.05 * StrictMath.sin(2 * angle));
                samples.add(
                        SIDE / 2 + wobble * StrictMath.cos(angle),
                        SIDE / 2 + wobble * StrictMath.sin(angle),
                        2 - 0.25 * ring);
            }
        }
    }

    private static SolvedField solve(String method) {
        return new FieldProblem(GEOMETRIES.toGeometry(new Envelope(0, SIDE, 0, SIDE)))
                .value("west", line(0, 0, 0, SIDE, 1))
                .value("east", line(SIDE, 0, SIDE, SIDE, 2))
                .flux("south", line(0, 0, SIDE, 0, 1e-3))
                .solve("poisson:source=2e-6", method, OptionalDouble.of(70), OptionalDouble.empty(), Job.unmonitored());
    }

    private static LineString line(double x0, double y0, double x1, double y1, double z) {
        return GEOMETRIES.createLineString(new Coordinate[] {new Coordinate(x0, y0, z), new Coordinate(x1, y1, z)});
    }
}
