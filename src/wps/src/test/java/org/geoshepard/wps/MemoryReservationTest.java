package org.geoshepard.wps;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.runtime.MemoryReservation;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MemoryReservationTest {
    private static final long MB = 1 << 20;

    private final ExecutorService others = Executors.newCachedThreadPool();
    private final CountDownLatch isWaiting = new CountDownLatch(1);

    @BeforeEach
    void limitTo100Megabytes() {
        Setting.override(Map.of(Setting.MEMORY_MB.key(), "100"));
    }

    @AfterEach
    void reset() {
        others.shutdownNow();
        Setting.reset();
    }

    private static MemoryReservation neverWaiting() {
        return new MemoryReservation(() -> {
            throw new CancellationException("Would wait.");
        });
    }

    /** Another job that makes these claims in turn, once it has had to wait. */
    private Future<?> waitingJob(int... megabytes) throws InterruptedException {
        Future<?> job = others.submit(() -> {
            try (MemoryReservation claim = new MemoryReservation(isWaiting::countDown)) {
                Arrays.stream(megabytes).forEach(size -> claim.add(size * MB, "cells"));
            }
        });
        assertThat(isWaiting.await(1, TimeUnit.MINUTES)).isTrue();
        return job;
    }

    @Test
    void rejectsAJobThatCouldNeverFitWithItsSizeTheLimitAndTheFix() {
        try (MemoryReservation outer = neverWaiting();
                MemoryReservation inner = neverWaiting()) {
            outer.add(60 * MB, "a file");
            assertThatThrownBy(() -> inner.add(70 * MB, "a grid"))
                    .hasMessageContainingAll("With a grid", "130 MB", "limit is 100 MB", "-Xmx");
            assertThatThrownBy(() -> inner.add(Long.MAX_VALUE, "a grid")).isInstanceOf(BadInputException.class);
        }
    }

    @Test
    void aJobWaitsUntilAnotherEndsAndNoNewcomerOvertakesIt() throws Exception {
        Future<?> large;
        try (MemoryReservation first = neverWaiting()) {
            first.add(60 * MB, "cells");
            large = waitingJob(60);
            assertThatThrownBy(() ->
                            others.submit(() -> neverWaiting().add(MB, "cells")).get())
                    .hasMessageContaining("Would wait");
            first.add(10 * MB, "more cells");
            assertThat(large).isNotDone();
        }
        assertThat(large.get(1, TimeUnit.MINUTES)).isNull();
    }

    @Test
    void ofTwoDeadlockedJobsTheLaterIsAborted() throws Exception {
        Future<?> earlier;
        try (MemoryReservation later = new MemoryReservation(() -> {})) {
            later.add(40 * MB, "samples");
            earlier = waitingJob(40, 40);
            assertThatThrownBy(() -> later.add(40 * MB, "a fit")).hasMessageContaining("Try again later");
        }
        assertThat(earlier.get(1, TimeUnit.MINUTES)).isNull();
    }

    @Test
    void aJobDoesNotWaitForTheMemoryOfOneThatWaitsForIt() throws Exception {
        Lock fit = new java.util.concurrent.locks.ReentrantLock();
        Future<?> blocked;
        fit.lock();
        try (MemoryReservation fitting = new MemoryReservation(() -> {})) {
            fitting.add(40 * MB, "samples");
            blocked = others.submit(() -> {
                try (MemoryReservation tile = neverWaiting()) {
                    tile.add(40 * MB, "samples");
                    isWaiting.countDown();
                    MemoryReservation.lock(fit);
                }
            });
            isWaiting.await();
            assertThatThrownBy(() -> fitting.add(40 * MB, "a fit")).hasMessageContaining("Try again later");
        } finally {
            fit.unlock();
        }
        assertThat(blocked.get(1, TimeUnit.MINUTES)).isNull();
    }

    static Stream<Arguments> tooLarge() {
        ReferencedEnvelope box = Layers.box("EPSG:32633", 0, 0, 1000, 1000);
        SimpleFeatureCollection few = Layers.random(50, box, (x, y) -> x);
        Object[] lines = IntStream.range(0, 2000)
                .mapToObj(i -> i % 2 == 0 ? "LINESTRING (0 " + i * 1e-3 + ", 1000 " + i * 1e-3 + ")" : (Object) i)
                .toArray();
        GridCoverage2D rough = Request.dem(Layers.random(20_000, box, (x, y) -> Math.sin(x * y)))
                .with("method", "idw")
                .with("cellSize", "2")
                .raster();
        return Stream.of(
                Arguments.of(Request.dem(few).with("cellSize", "0.2"), "a grid of"),
                Arguments.of(
                        Request.dem(Layers.random(10_000, box, (x, y) -> x)).with("method", "rbf-shepard:nodes=200"),
                        "a fit of 10,000 samples"),
                Arguments.of(Request.dem(Layers.of("EPSG:32633", lines)), "samples along the lines"),
                Arguments.of(
                        new Request("InterpolatePoints", few).with("targets", Layers.random(30_000, box, (x, y) -> x)),
                        "the features of targets"),
                Arguments.of(
                        new Request("Streams", null).with("dem", rough).with("threshold", "1e-6"),
                        "cells that pass the threshold"));
    }

    @ParameterizedTest
    @MethodSource("tooLarge")
    void aProcessIsRefusedForThePartThatDoesNotFitAndKeepsNothing(Request request, String part) {
        Setting.override(Map.of(Setting.MEMORY_MB.key(), "20"));
        assertThatThrownBy(request::result).hasMessageContainingAll(part, "limit is 20 MB");
        try (MemoryReservation all = neverWaiting()) {
            all.add(20 * MB, "everything");
        }
    }

    @Test
    void limitsTheVerticesOfASecondLayer() {
        Setting.override(Map.of(Setting.MAX_VERTICES.key(), "3"));
        Request request = Request.dem(Layers.of(null, "POINT (0 0)", 1))
                .with("boundary", Layers.of(null, "POLYGON ((0 0, 1 0, 1 1, 0 0))", 1));
        assertThatThrownBy(request::result).hasMessageContaining("boundary has more than 3 vertices");
    }
}
