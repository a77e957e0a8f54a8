package org.geoshepard.core.drainage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.drainage.Terrains.JOB;
import static org.geoshepard.core.drainage.Terrains.X;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.terrain.Dem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Small DEMs whose answers can be calculated by hand. */
class DrainageTest {

    /** Runs south down column 5, with sides that are steep enough to drain straight across. */
    private static final Dem VALLEY = Terrains.of(11, 20, (column, row) -> 10 * Math.abs(column - 5) - row);

    @Test
    void breachingPrefersOneHighCellToALongLowSill() {
        Dem dem = Terrains.of(7, 3, (column, row) -> row != 1 ? 99 : new int[] {0, 9, 4, 7, 7, 7, 0}[(int) column]);
        assertThat(Arrays.copyOfRange(Conditioning.BREACH.apply(dem, JOB).grid().cells(), 7, 14))
                .containsExactly(0, 4, 4, 7, 7, 7, 0);
    }

    @ParameterizedTest
    @CsvSource({"FILL, 'LINESTRING (-500 25, 9000 25)'", "BREACH, 'LINESTRING (85 25, 45 25, 5 25)'"})
    void aBurntStreamCutsThroughADamWhicheverWayItIsDrawn(Conditioning mode, String line) throws ParseException {
        Dem dem = Terrains.of(9, 5, (column, row) -> column == 4 ? 50 : 20 - column);
        Dem burnt = mode.apply(dem, List.of((LineString) new WKTReader().read(line)), 1, JOB);
        assertThat(Arrays.copyOfRange(burnt.grid().cells(), 18, 27))
                .containsExactly(18, 17, 16, 16, 14, 13, 12, 11, 11);
        assertThat(Arrays.copyOfRange(Drainage.of(burnt, JOB).directions(JOB).cells(), 18, 27))
                .containsOnly(1);
    }

    @Test
    void flowConvergesOnTheMiddleOfAFlatValleyFloor() {
        Dem dem = Terrains.of(
                7, 12, (column, row) -> row == 11 && column == 3 ? 0 : row % 11 == 0 || column % 6 == 0 ? 9 : 5);
        int[] counts = Drainage.of(dem, JOB).flow(Routing.D8, JOB).counts(JOB).cells();
        assertThat(counts[7 * 7 + 3]).isGreaterThan(40);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 1.2, 2, 3, 3.5, 4.5, 5, 6})
    void dInfinityFindsTheDirectionOfAPlaneOnRectangularCells(double angle) {
        float[] cells = Terrains.of(3, 3, (column, row) -> -10 * column * Math.cos(angle) + 25 * row * Math.sin(angle))
                .grid()
                .cells();
        Dem dem = Terrains.of(new GridSpec(0, 0, 10, 25, 3, 3), cells);
        assertThat(Drainage.of(dem, JOB).angles(JOB).cells()[4]).isCloseTo((float) angle, within(1e-6f));
    }

    @Test
    void divergentRoutingsPartitionByAngleAndBySlope() {
        Drainage drainage = Drainage.of(Terrains.of(2, 10, 7, X, 6), JOB);
        assertThat(drainage.flow(Routing.DINF, JOB).cells(null, JOB).cells()[1])
                .isCloseTo((float) (2 - Math.atan(1 / 3.0) / (Math.PI / 4)), within(1e-6f));
        assertThat(drainage.flow(Routing.MFD, JOB).cells(null, JOB).cells()[1])
                .isCloseTo((float) (1 + 1 / (1 + Math.pow(4 / Math.sqrt(2) / 3, 1.1))), within(1e-6f));
    }

    @Test
    void aMissingWeightCountsAsZero() {
        Flow flow = Drainage.of(Terrains.of(4, 4, 3, 2, 1), JOB).flow(Routing.D8, JOB);
        assertThat(flow.area(Terrains.of(4, 2, X, -0.5f, 1).grid(), JOB).cells())
                .containsExactly(200, 200, 150, 250);
    }

    @Test
    void indicesOnAPlaneFollowTheirFormulas() {
        Drainage drainage = Drainage.of(Terrains.of(5, 5, (column, row) -> -column), JOB);
        // The middle cell drains 30 m of slope, at 10 %.
        assertThat(drainage.wetness(Routing.D8, JOB).cells()[12]).isCloseTo((float) Math.log(300), within(1e-5f));
        assertThat(drainage.streamPower(Routing.DINF, JOB).cells()[12]).isCloseTo(3, within(1e-5f));
        assertThat(drainage.lengthSlope(Routing.D8, JOB).cells()[12]).isCloseTo(1.2943f, within(1e-4f));
    }

    @Test
    void heightAboveDrainageIsMeasuredToTheStreamThatACellReaches() {
        float[] hand = Drainage.of(VALLEY, JOB).heightAboveDrainage(2000, JOB).cells();
        assertThat(Arrays.copyOfRange(hand, 110, 116)).containsExactly(50, 40, 30, 20, 10, 0);
        assertThat(hand[5]).isEqualTo(1);
    }

    @Test
    void nestedWatershedsAreCutOutAndUnusableOutletsDropped() {
        List<Coordinate> outlets = List.of(
                new Coordinate(55, 5), new Coordinate(-900, 0), new Coordinate(65, 105), new Coordinate(54, 104));
        assertThat(Drainage.of(VALLEY, JOB).watersheds(outlets, 30, JOB))
                .map(watershed -> List.<Object>of(
                        watershed.id(), watershed.downstream(), watershed.area(), watershed.totalArea()))
                .containsExactly(List.of(1, 0, 11000.0, 22000.0), List.of(3, 1, 11000.0, 11000.0));
    }

    @ParameterizedTest
    @CsvSource({"ESRI, 1 2 4 8 16 32 64 128", "TAUDEM, 1 8 7 6 5 4 3 2", "GRASS, 8 7 6 5 4 3 2 1"})
    void encodingsNameTheDirectionsClockwiseFromEast(Encoding encoding, String codes) {
        assertThat(Pattern.compile(" ").splitAsStream(codes).map(code -> encoding.decode(Float.parseFloat(code))))
                .containsExactly(1, 2, 4, 8, 16, 32, 64, 128);
        assertThat(encoding.decode(-3)).isEqualTo(encoding == Encoding.GRASS ? 0 : Encoding.UNKNOWN);
    }
}
