package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The oracle throughout is the same survey in memory, and every comparison is to the last bit. */
@Tag("slow")
class PagedSamplesTest {

    private static final Job JOB = Job.unmonitored();
    private static final String PINNED = "rbf-pum:kernel=multiquadric:power=1.5:shape=0.1:smoothing=0.01";

    /** A survey that has been through all steps of sharding. */
    private static final class Stored {
        private final Space space;
        private final Map<Integer, ByteArrayOutputStream> files = new HashMap<>();
        private final Sharding.Summary summary;
        private long bytesRead;

        Stored(Space space, List<double[]> rows, int shardSize) throws IOException {
            this.space = space;
            List<double[]> batches = IntStream.range(0, Math.min(3, rows.size()))
                    .mapToObj(batch -> IntStream.range(0, rows.size())
                            .filter(row -> row % 3 == batch)
                            .mapToObj(rows::get)
                            .flatMapToDouble(Arrays::stream)
                            .toArray())
                    .toList();
            Sharding sharding = Sharding.of(
                    space,
                    batches.stream()
                            .map(batch -> Sharding.sketch(space, batch, shardSize))
                            .toList(),
                    JOB);
            Map<Integer, List<double[]>> partitions = new HashMap<>();
            batches.forEach(batch -> sharding.partition(batch)
                    .forEach((shard, partition) -> partitions
                            .computeIfAbsent(shard, unused -> new ArrayList<>())
                            .add(partition)));
            Map<Integer, Sharding.Summary> written = new HashMap<>();
            for (int shard : partitions.keySet()) {
                written.put(shard, sharding.write(shard, partitions.get(shard), file(shard), JOB));
            }
            this.summary = sharding.join(written, file(sharding.size()));
        }

        private ByteArrayOutputStream file(int number) {
            return files.computeIfAbsent(number, unused -> new ByteArrayOutputStream());
        }

        PagedSamples open() {
            return new PagedSamples(space, summary, (file, offset, length) -> {
                bytesRead += length;
                return Arrays.copyOfRange(file(file).toByteArray(), (int) offset, (int) offset + length);
            });
        }
    }

    @ParameterizedTest
    @EnumSource(Scatter.class)
    void everyWindowIsThatOfTheWholeSurvey(Scatter scatter) throws IOException {
        assertSameAsInMemory("auto", Space.PLANE, scatter.rows(1, Scatter.HILLS, 1), 50, -200, 1400);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 3})
    void stationsCountByTheirReadingsInEveryWindow(double jitter) throws IOException {
        List<double[]> rows =
                RepeatsTest.readings(jitter == 0 ? 2000 : 100, station -> station == 0 ? 300 : 1 + station % 7, jitter);
        assertThat(assertSameAsInMemory("auto", Space.PLANE, rows, 200, -1000, 12_000))
                .contains(jitter == 0 ? ":repeats=" : ":merge=");
    }

    @Test
    void countsAndBlundersComposeInALargeSurvey() throws IOException {
        List<double[]> rows = new ArrayList<>();
        for (double[] row : RepeatsTest.readings(101_000, station -> 1, 0)) {
            row[2] += rows.size() % 500 == 0 ? 100 : 0;
            rows.addAll(Collections.nCopies(row[0] % 1 < 0.1 ? 20 : 1, row));
        }
        assertThat(assertSameAsInMemory("auto", Space.PLANE, rows, 20_000, 4000, 600))
                .contains(":robust=true", ":microscale=", ":repeats=1");
    }

    @Test
    void steeredFitsAreAlikeInEveryWindow() throws IOException {
        List<double[]> rows = Scatter.TRACKS.rows(1, (x, y) -> 50 * Math.exp(-Math.pow((x - y / 2 - 200) / 30, 2)), 1);

        assertThat(assertSameAsInMemory("auto", Space.PLANE, rows, 50, -200, 1400))
                .contains(":profiles=");
    }

    @Test
    void contoursWithDuplicatesAndTiesGetTheSameMethod() throws IOException {
        List<double[]> rows = rows(3000, i -> new double[] {i % 200 * 5, i / 200 % 12 * 80, i / 200 % 12 * 10});
        assertThat(assertSameAsInMemory("auto", Space.PLANE, rows, 200, 0, 1000))
                .contains("contours=true");
    }

    @ParameterizedTest
    @ValueSource(strings = {"rbf-pum:shape=global", "rbf-pum:shape=local:cover=adaptive", "auto:smoothing=0"})
    void otherChoicesAreMadeOnceToo(String method) throws IOException {
        assertSameAsInMemory(
                method, Space.PLANE, Scatter.TRACKS.rows(2, Scatter.HILLS, 1).subList(0, 300), 50, 0, 1000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.04, 0.36})
    void partOfTheSphereOrAllOfItWorksAlike(double degreesPerUnit) throws IOException {
        List<double[]> rows = Scatter.RANDOM.rows(3, Scatter.HILLS, 1).stream()
                .map(row -> new double[] {row[0] * degreesPerUnit, (row[1] - 500) * degreesPerUnit / 2, row[2]})
                .toList();
        assertSameAsInMemory("auto", Space.sphere(6.4e6), rows, 400, -30, 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 13})
    void aFewSamplesAreEnough(int count) throws IOException {
        assertSameAsInMemory(
                "auto", Space.PLANE, Scatter.RANDOM.rows(4, Scatter.HILLS, 0).subList(0, count), 1, 0, 1000);
    }

    @Test
    void aWindowInALakeReadsLittleOfALargeSurvey() throws IOException {
        Random random = new Random(5);
        List<double[]> rows = rows(120_000, i -> Scatter.RANDOM.location(i, random)).stream()
                .filter(at -> Math.hypot(at[0] - 400, at[1] - 400) > 25)
                .map(at -> new double[] {at[0], at[1], Scatter.HILLS.applyAsDouble(at[0], at[1])})
                .toList();
        Stored stored = new Stored(Space.PLANE, rows, 20_000);
        PagedSamples.Choice choice = stored.open().choose(Method.parse(PINNED));
        double[][] window = window(390, 390, 20);

        stored.bytesRead = 0;
        assertThat(stored.open().valuesAt(choice, window[0], window[1]))
                .containsExactly(Scatter.fit(PINNED, rows).valuesAt(window[0], window[1]));
        assertThat(stored.bytesRead)
                .isLessThan(stored.files.values().stream()
                                .mapToLong(ByteArrayOutputStream::size)
                                .sum()
                        / 4);
    }

    @ParameterizedTest
    @ValueSource(ints = {900, 110_000})
    void blundersAreLeftOutAlikeInEveryWindow(int count) throws IOException {
        Random random = new Random(8);
        List<double[]> rows = rows(count, i -> {
            double[] at = Scatter.RANDOM.location(i, random);
            double error = i % 100 == 0 ? 100 : 0.1 * random.nextGaussian();
            return new double[] {at[0], at[1], Scatter.HILLS.applyAsDouble(at[0], at[1]) + error};
        });
        assertThat(assertSameAsInMemory("auto", Space.PLANE, rows, 20_000, 400, 200))
                .contains("robust=true");
    }

    @Test
    void aLevelVoidIsFilledAlikeInEveryWindow() throws IOException {
        Random random = new Random(7);
        List<double[]> rows = rows(6000, i -> Scatter.RANDOM.location(i, random)).stream()
                .map(at -> new double[] {at[0], at[1], Math.hypot(at[0] - 400, (at[1] - 450) / 2) - 150})
                .filter(row -> row[2] > 0)
                .toList();
        assertSameAsInMemory("auto", Space.PLANE, rows, 500, 100, 700);
    }

    @Test
    void rejectsAMethodThatNeedsAllSamples() throws IOException {
        PagedSamples samples = new Stored(Space.PLANE, Scatter.RANDOM.rows(6, Scatter.HILLS, 0), 100).open();
        for (String method : List.of("idw", "rbf-pum")) {
            assertThatThrownBy(() -> samples.choose(Method.parse(method)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("cover=adaptive");
        }
    }

    /** Compares a square in four windows, each from freshly opened samples, and returns the method chosen. */
    private static String assertSameAsInMemory(
            String method, Space space, List<double[]> rows, int shardSize, double corner, double side)
            throws IOException {
        Samples whole = Scatter.samples(space, rows, JOB);
        Surface surface = Method.parse(method).fit(whole, JOB);
        Stored stored = new Stored(space, rows, shardSize);
        PagedSamples.Choice choice = stored.open().choose(Method.parse(method));
        assertThat(choice.method()).isEqualTo(surface.method());
        assertThat(stored.open().size()).isEqualTo(whole.size());

        double maxDistance = 2 * choice.gap();
        for (int i = 0; i < 4; i++) {
            double[][] at = window(corner + i % 2 * side / 2, corner + (i >> 1) * side / 2, side / 2);
            PagedSamples part = stored.open();
            assertThat(part.valuesAt(choice, at[0], at[1])).containsExactly(surface.valuesAt(at[0], at[1]));
            assertThat(kept(part.hull(choice), at)).containsExactly(kept(Footprints.hullOf(whole), at));
            assertThat(kept(part.near(maxDistance), at)).containsExactly(kept(Footprints.near(whole, maxDistance), at));
        }
        return choice.method();
    }

    private static double[] kept(Locator footprint, double[][] targets) {
        double[] x = targets[0].clone();
        footprint.locate(x, targets[1].clone());
        return x;
    }

    private static double[][] window(double west, double south, double side) {
        List<double[]> targets =
                rows(400, i -> new double[] {west + i % 20 * side / 20, south + Math.floorDiv(i, 20) * side / 20});
        return new double[][] {Scatter.column(targets, 0), Scatter.column(targets, 1)};
    }

    private static List<double[]> rows(int count, IntFunction<double[]> row) {
        return IntStream.range(0, count).mapToObj(row).toList();
    }
}
