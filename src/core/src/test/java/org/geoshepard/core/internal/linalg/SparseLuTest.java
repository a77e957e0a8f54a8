package org.geoshepard.core.internal.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.junit.jupiter.api.Test;

class SparseLuTest {
    /**
     * A ring in which each unknown is coupled to two distant ones and not to itself, which forces pivoting and fill-in.
     */
    private static final List<SparseRow> ROWS = IntStream.range(0, 401)
            .mapToObj(i -> SparseRow.of(Stream.of((i + 1) % 401, 7 * i % 401, 31 * i % 401)
                    .collect(Collectors.toMap(
                            column -> column, column -> column == (i + 1) % 401 ? 3.0 : 1.0, Double::sum))))
            .toList();

    @Test
    void solvesWithPivotingAndReservesMemoryForFillIn() {
        double[] solution = new Random(1).doubles(ROWS.size()).toArray();
        AtomicLong reserved = new AtomicLong();
        SparseLu lu = new SparseLu(ROWS, reserved::addAndGet, Job.unmonitored());
        assertThat(lu.solve(
                        ROWS.stream().mapToDouble(row -> row.times(solution)).toArray()))
                .containsExactly(solution, within(1e-8));
        assertThat(reserved.get()).isPositive();
    }

    @Test
    void stopsMidwayWhenCancelled() {
        AtomicInteger polls = new AtomicInteger();
        Monitor monitor = new Monitor() {
            @Override
            public boolean isCancelled() {
                return polls.incrementAndGet() > ROWS.size() / 2;
            }
        };
        assertThatThrownBy(() -> new SparseLu(ROWS, bytes -> {}, Job.on(Runnable::run, 1, monitor)))
                .isInstanceOf(CancellationException.class);
    }
}
