package org.geoshepard.wps.internal.sample;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;

class StrayPointsTest {
    private static final CoordinateReferenceSystem PLANE = Crs.eastFirst(null);

    private final Random random = new Random(1);
    private final List<Coordinate> points = new ArrayList<>();

    private StrayPointsTest square(int count, double west, double south, double side) {
        for (int i = 0; i < count; i++) {
            points.add(new Coordinate(west + side * random.nextDouble(), south + side * random.nextDouble()));
        }
        return this;
    }

    private StrayPointsTest survey() {
        return square(2000, 380_000, 3_800_000, 1000);
    }

    private static PositionSketch sketchOf(List<Coordinate> rows, CoordinateReferenceSystem crs) {
        return PositionSketch.of(
                rows.stream().mapToDouble(Coordinate::getX).toArray(),
                rows.stream().mapToDouble(Coordinate::getY).toArray(),
                crs);
    }

    private long straysIn(CoordinateReferenceSystem crs) {
        StrayPoints strays = StrayPoints.among(sketchOf(points, crs));
        return points.stream().filter(at -> strays.contains(at.x, at.y)).count();
    }

    @Test
    void findsZerosSwappedAxesAndAMistypedDigit() {
        survey().square(300, 0, 0, 0).square(8, 3_800_000, 380_000, 1000).square(1, 390_000, 3_800_000, 1000);
        assertThat(straysIn(PLANE)).isEqualTo(309);
    }

    @Test
    void findsTheOriginBesideALargeCountry() {
        assertThat(square(200, -8, 36, 8).square(1, 0, 0, 0).straysIn(Crs.wgs84()))
                .isOne();
    }

    @Test
    void findsAProjectedRowAmongDegrees() {
        assertThat(square(200, -8, 36, 8).square(1, 380_000, 3_800_000, 0).straysIn(Crs.wgs84()))
                .isOne();
    }

    @Test
    void findsTwoAmongAFewWells() {
        square(15, 380_000, 3_800_000, 1000).square(1, 0, 0, 0).square(1, 3_800_000, 380_000, 1000);

        assertThat(straysIn(PLANE)).isEqualTo(2);
    }

    @Test
    void aLineRoundedToDecimetresIsNearlyCollinear() {
        IntStream.range(0, 200)
                .forEach(i -> points.add(new Coordinate(Math.rint(7.31 * i) / 10, Math.rint(3.77 * i) / 10)));

        assertThat(pattern()).isEqualTo(PointPattern.NEARLY_COLLINEAR);
    }

    @Test
    void leavesAnIsland() {
        assertThat(survey().square(8, 430_000, 3_800_000, 300).straysIn(PLANE)).isZero();
    }

    @Test
    void leavesSparseControlAroundADenseSurvey() {
        assertThat(survey().square(20, 330_000, 3_750_000, 100_000).straysIn(PLANE))
                .isZero();
    }

    @Test
    void leavesATrackThatLeadsAway() {
        survey();
        IntStream.rangeClosed(1, 20).forEach(i -> square(1, 380_000 + 10_000 * i, 3_800_000, 10));
        assertThat(straysIn(PLANE)).isZero();
    }

    @Test
    void leavesANeighbourAcrossTheAntimeridian() {
        assertThat(square(200, 179, -17, 1).square(1, -179.9, -17, 0).straysIn(Crs.wgs84()))
                .isZero();
    }

    @Test
    void batchesInAnyOrderMergeToTheSameExtentAndStrays() {
        survey().square(1, 0, 0, 0);
        SurveyExtent whole = SurveyExtent.of(sketchOf(points, PLANE), PLANE, Optional.empty());
        Collections.shuffle(points, random);
        PositionSketch merged =
                sketchOf(points.subList(0, 700), PLANE).merge(sketchOf(points.subList(700, 2001), PLANE));
        assertThat((Object) merged.extentIn(PLANE)).isEqualTo(whole.envelope());
        StrayPoints strays = StrayPoints.among(merged);
        assertThat(points).filteredOn(at -> strays.contains(at.x, at.y)).containsExactly(new Coordinate(0, 0));
    }

    @Test
    void onePointBesideALongLineMakesAnArea() {
        IntStream.range(0, 20_000).forEach(i -> points.add(new Coordinate(i, i)));
        assertThat(pattern()).isEqualTo(PointPattern.COLLINEAR);
        assertThat(square(1, 9000, 9100, 0).pattern()).isEqualTo(PointPattern.DISPERSED);
    }

    @Test
    void twoSurveysInDifferentZonesAreClustered() {
        assertThat(survey().square(2000, 480_000, 3_800_000, 1000).pattern()).isEqualTo(PointPattern.DISPERSED);
        assertThat(square(2000, 380_000, 0, 1000).pattern()).isEqualTo(PointPattern.CLUSTERED);
    }

    private PointPattern pattern() {
        PositionSketch sketch = sketchOf(points, PLANE);
        return PointPattern.of(sketch, sketch.extentIn(PLANE));
    }
}
