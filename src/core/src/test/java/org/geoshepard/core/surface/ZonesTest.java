package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.problem.Solver;
import org.geoshepard.core.internal.zone.Quadrature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

class ZonesTest {

    private static final Job JOB = Job.unmonitored();
    private static final Samples SAMPLES =
            Scatter.samples(Globe.UNIT, Globe.rows(Globe.halton(3000), p -> p.x() + p.z()), JOB);
    private static final Surface SURFACE = Method.parse("auto").fit(SAMPLES, JOB);

    private static Zones zones(String... texts) throws ParseException {
        List<Geometry> geometries = new ArrayList<>();
        for (String text : texts) {
            geometries.add(new WKTReader().read(text));
        }
        return Zones.of(geometries, JOB);
    }

    /** Each polygon is one way to write the box of the four numbers. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            POLYGON ((-180 60, 180 60, 180 90, -180 90, -180 60))                                           | -180 | 60  | 180 | 90
            POLYGON ((0 60, 120 60, -120 60, 0 60))                                                         | -180 | 60  | 180 | 90
            POLYGON ((-180 -70, -90 -70, 0 -70, 90 -70, 180 -70, -180 -70))                                 | -180 | -90 | 180 | -70
            POLYGON ((180 -70, 90 -70, 0 -70, -90 -70, -180 -70, -180 -90, 180 -90, 180 -70))               | -180 | -90 | 180 | -70
            POLYGON ((0 -20, 360 -20, 360 30, 0 30, 0 -20))                                                 | -180 | -20 | 180 | 30
            POLYGON ((160 -10, -150 -10, -150 40, 160 40, 160 -10))                                         | 160  | -10 | 210 | 40
            POLYGON ((160 -10, 210 -10, 210 40, 160 40, 160 -10))                                           | 160  | -10 | 210 | 40
            POLYGON ((160 -10, 180 -10, -180 -10, -150 -10, -150 40, -180 40, 180 40, 160 40, 160 -10))     | 160  | -10 | 210 | 40
            MULTIPOLYGON (((160 0, 180 0, 180 9, 160 9, 160 0)), ((-180 0, -150 0, -150 9, -180 9, -180 0))) | 160  | 0   | 210 | 9
            POLYGON ((-100 0, 100 0, 100 20, -100 20, -100 0))                                              | -100 | 0   | 100 | 20
            POLYGON ((0 60, 120 60, -120 60, 0 60), (0 80, 120 80, -120 80, 0 80))                          | -180 | 60  | 180 | 80
            MULTIPOLYGON (((0 0, 20 0, 20 9, 0 9, 0 0)), ((10 0, 30 0, 30 9, 10 9, 10 0)))                  | 0    | 0   | 30  | 9
            POLYGON ((10 50, 10.001 50, 10.001 50.001, 10 50.001, 10 50))                                   | 10   | 50  | 10.001 | 50.001
            """)
    void meansAndAreasMatchTheirIntegrals(String polygon, double west, double south, double east, double north)
            throws ParseException {
        double w = Math.toRadians(west);
        double s = Math.toRadians(south);
        double e = Math.toRadians(east);
        double n = Math.toRadians(north);
        double area = (e - w) * (Math.sin(n) - Math.sin(s));
        double meanX = (Math.sin(e) - Math.sin(w)) * ((n - s) / 2 + (Math.sin(2 * n) - Math.sin(2 * s)) / 4) / area;
        double meanZ = (Math.sin(n) + Math.sin(s)) / 2;

        Zones zones = zones(polygon);
        ZoneSummary summary = zones.summarise(SURFACE, SAMPLES, JOB).get(0);
        assertThat(zones.area(0, 1, 0)).isCloseTo(area, withinPercentage(1e-6));
        // The field ranges over 2.8, so this is 0.01 % of that.
        assertThat(summary.mean()).isCloseTo(meanX + meanZ, within(2.8e-4));
        assertThat((double) summary.samples()).isCloseTo(3000 * area / (4 * Math.PI), within(8.0));
    }

    @Test
    void findsExtremesInsideAndOnTheBoundary() throws ParseException {
        ZoneSummary summary = zones("POLYGON ((-30 0, 30 0, 30 70, -30 70, -30 0))")
                .summarise(SURFACE, SAMPLES, JOB)
                .get(0);
        assertThat(summary.max()).isCloseTo(Math.sqrt(2), within(1e-3));
        assertThat(summary.min()).isCloseTo(Math.cos(Math.toRadians(30)), within(1e-4));
    }

    /** The dense quadrature evaluates the surface itself at every node. */
    @ParameterizedTest
    @ValueSource(strings = {"auto", "auto:smoothing=0", "idw", "idw:power=1", "triangular"})
    void smallZonesAgreeWithTheDenseQuadrature(String method) {
        Samples rough = Scatter.samples(
                Globe.UNIT,
                Globe.rows(Globe.halton(300), p -> Math.sin(9 * p.x()) * Math.cos(7 * p.y() + 5 * p.z())),
                JOB);
        Surface surface = Method.parse(method).fit(rough, JOB);
        Random random = new Random(1);
        List<Geometry> discs = IntStream.range(0, 40)
                .mapToObj(i -> new GeometryFactory()
                        .createPoint(new Coordinate(random.nextDouble(-170, 170), random.nextDouble(-80, 80)))
                        .buffer(random.nextDouble(0.01, 2), 1 + i % 3))
                .toList();

        List<ZoneStatistics> statistics = Zones.of(discs, JOB).statisticsOf(surface, rough, true, JOB);

        for (int zone = 0; zone < discs.size(); zone++) {
            DoubleSummaryStatistics values = new DoubleSummaryStatistics();
            double[] sums = new double[2];
            Quadrature.over((Polygon) discs.get(zone), Double.POSITIVE_INFINITY, (x, y, areas) -> {
                double[] found = surface.valuesAt(x, y);
                for (int i = 0; i < found.length; i++) {
                    values.accept(found[i]);
                    sums[0] += areas[i] * found[i];
                    sums[1] += areas[i];
                }
            });
            double range = values.getMax() - values.getMin();
            ZoneSummary summary = statistics.get(zone).summary();
            assertThat(summary.mean()).isCloseTo(sums[0] / sums[1], within(0.01 * range));
            if (summary.samples() == 0) {
                assertThat(summary.min()).isCloseTo(values.getMin(), within(0.03 * range));
                assertThat(summary.max()).isCloseTo(values.getMax(), within(0.03 * range));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1000, 300, 700", "1001, 16, 16"})
    void smallZonesTakeFewEvaluationsIfTheyAreMany(int count, int min, int max) throws ParseException {
        AtomicInteger evaluations = new AtomicInteger();
        ScalarField counting = new ScalarField() {
            @Override
            public void evaluate(Points positions, double[] values, Scratch scratch) {
                evaluations.addAndGet(positions.size);
                SURFACE.field.evaluate(positions, values, scratch);
            }

            @Override
            public Jet jetAt(Vector position) {
                return SURFACE.field.jetAt(position);
            }
        };

        Geometry triangle = new WKTReader().read("POLYGON ((10 50, 10.1 50, 10.1 50.1, 10 50))");
        Zones.of(
                        IntStream.range(0, count)
                                .mapToObj(i -> AffineTransformation.translationInstance(1e-5 * i, 0)
                                        .transform(triangle))
                                .toList(),
                        JOB)
                .summarise(new Surface(Globe.UNIT, new Solver.Fitted(counting, "auto")), SAMPLES, JOB);

        assertThat(evaluations.get() / count).as("evaluations for each zone").isBetween(min, max);
    }

    @Test
    void theWholeEllipsoidHasItsKnownArea() throws ParseException {
        assertThat(zones("POLYGON ((-180 -90, 180 -90, 180 90, -180 90, -180 -90))")
                        .area(0, 6378.137, 1 / 298.257223563))
                .isCloseTo(510_065_621.7, within(0.1));
    }

    @Test
    void aBowTieCountsBothOfItsWings() throws ParseException {
        Zones zones =
                zones("POLYGON ((0 0, 2 2, 2 0, 0 2, 0 0))", "POLYGON ((0 0, 2 0, 2 2, 0 2, 0 0))", "POINT (1 1)");
        assertThat(zones.area(0, 1, 0)).isCloseTo(zones.area(1, 1, 0) / 2, withinPercentage(0.1));
        assertThat(zones.summarise(SURFACE, SAMPLES, JOB).get(2).mean()).isNaN();
    }
}
