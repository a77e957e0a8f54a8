package org.geoshepard.core.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.geoshepard.core.field.KnownProblem.line;
import static org.geoshepard.core.field.KnownProblem.read;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.LineString;

class FieldProblemTest {
    private static final double SPACING = 60;

    private static FieldProblem square() {
        return new FieldProblem(read("POLYGON ((0 0, 1000 0, 1000 1000, 0 1000, 0 0))"));
    }

    private static FieldProblem withFixedWestEdge() {
        return square().value("west", line("0 0 10, 0 1000 10"));
    }

    private static SolvedField solve(FieldProblem problem, String equation) {
        return KnownProblem.solve(problem, equation, "multinode", SPACING);
    }

    private static double[] across(SolvedField field, double y, double... x) {
        return field.valuesAt(x, Arrays.stream(x).map(each -> y).toArray());
    }

    @Test
    void aRiverThroughTheDomainLeavesAKink() {
        SolvedField field = solve(square().value("river", line("400 -300 10, 400 1300 10")), "poisson:source=1e-5");
        // On each side, half the source times (width squared less distance to the divide squared).
        assertThat(across(field, 333, 0, 395, 405, 1000))
                .containsExactly(new double[] {10.8, 10.019875, 10.029875, 11.8}, within(1e-5));
    }

    @Test
    @Tag("slow")
    void linesNearTheBoundaryAreSnappedToIt() {
        FieldProblem problem = square().value("west", line("-9 -5 10, 12 300 10, -14 700 10, 6 1004 10"))
                .flux("east", line("1010 0 0.002, 991 500 0.002, 1008 1000 0.002"));
        assertThat(across(solve(problem, "laplace"), 500, 0, 500, 1000))
                .containsExactly(new double[] {10, 11, 12}, within(0.02));
    }

    /** By symmetry, the head below the tip of the barrier is the mean of the heads on its two sides. */
    @Test
    void theHeadJumpsAcrossABarrier() {
        FieldProblem problem = square().value("up", line("0 1000 8, 500 1000 8"))
                .value("down", line("500 1000 2, 1000 1000 2"))
                .flux("pile", line("500 1000 0, 500 500 0"));
        SolvedField field = solve(problem, "laplace");
        assertThat(across(field, 250, 500)[0]).isCloseTo(5, within(0.02));
        double[] sides = across(field, 950, 499, 501);
        assertThat(sides[0] - sides[1]).isBetween(5.0, 6.0);
    }

    /**
     * Teeth add to a strip's area but hardly to its conductance, so the head is between those of two straight strips.
     */
    @Test
    void conservesMassAlongAJaggedBoundary() {
        Random random = new Random(1);
        String teeth = IntStream.rangeClosed(0, 50)
                .mapToObj(i -> (1000 - 20 * i) + " " + (500 + random.nextInt(40)))
                .collect(Collectors.joining(", "));
        FieldProblem problem = new FieldProblem(read("POLYGON ((0 0, 1000 0, " + teeth + ", 0 0))"))
                .value("west", line("0 0 0, 0 540 0"))
                .flux("east", line("1000 0 0.001, 1000 500 0.001"));
        assertThat(across(KnownProblem.solve(problem, "laplace", "multinode", 30), 250, 1000)[0])
                .isBetween(500 / 540.0, 1.0);
    }

    @Test
    void aTributaryShorterThanTheSnapDistanceIsNotARing() {
        FieldProblem problem = square().value("river", line("500 0 5, 500 1000 5"))
                .value("stub", line("500 500 5, 508 509 5, 515 500 5"));
        // The stub is too short to draw the parabola down by more than a few per cent.
        assertThat(across(solve(problem, "poisson:source=1e-5"), 500, 1000)[0]).isCloseTo(6.25, within(0.05));
    }

    @Test
    void dependsOnNeitherRowOrderNorThreads() {
        LineString river = line("300 0 5, 450 400 6, 500 800 7");
        LineString brook = line("800 700 8, 460 405 6");
        SolvedField one = square().value("river", river)
                .value("brook", brook)
                .solve(
                        "poisson:source=1e-5",
                        "multinode",
                        OptionalDouble.of(SPACING),
                        OptionalDouble.empty(),
                        Job.on(Runnable::run, 1, Monitor.NONE));
        SolvedField other = solve(square().value("brook", brook).value("river", river), "poisson:source=1e-5");
        assertThat(across(one, 420, 100, 500, 900)).containsExactly(across(other, 420, 100, 500, 900));
    }

    static Stream<Arguments> invalidProblems() {
        FieldProblem islands = new FieldProblem(
                read("MULTIPOLYGON (((0 0, 500 0, 500 500, 0 500, 0 0)), ((510 0, 900 0, 900 500, 510 500, 510 0)))"));
        String multinode = "multinode";
        return Stream.of(
                Arguments.of(square().flux("in", line("0 0 1, 0 1000 1")), "laplace", multinode, "no unique solution"),
                Arguments.of(
                        islands.value("west", line("0 0 1, 0 500 1")), "laplace", multinode, "no value line touches"),
                Arguments.of(withFixedWestEdge(), "helmholtz:k=" + Math.PI / 2000, multinode, "resonates"),
                Arguments.of(withFixedWestEdge(), "helmholtz:k=0.04", multinode, "do not resolve"),
                Arguments.of(
                        withFixedWestEdge().value("far", line("2000 0 1, 2000 900 1")),
                        "laplace",
                        multinode,
                        "far is outside the domain"),
                Arguments.of(
                        withFixedWestEdge().value("twin", line("0 0 11, 0 900 11")),
                        "laplace",
                        multinode,
                        "disagree on 900 m"),
                Arguments.of(
                        withFixedWestEdge().flux("drain", line("300 500 1, 700 500 1")),
                        "laplace",
                        multinode,
                        "only a flux of 0"),
                Arguments.of(
                        withFixedWestEdge().value("well", line("500 500 1, 510 500 1, 505 509 1, 500 500 1")),
                        "laplace",
                        multinode,
                        "too small"),
                Arguments.of(
                        withFixedWestEdge().value("brook", line("300 500 1, 700 500 1")),
                        "laplace",
                        "rbf-ps",
                        "line inside"),
                Arguments.of(withFixedWestEdge(), "poisson", multinode, "needs its option source"),
                Arguments.of(withFixedWestEdge(), "heat", multinode, "Unknown equation"),
                Arguments.of(withFixedWestEdge(), "laplace", "idw", "Use multinode or rbf-ps"));
    }

    @ParameterizedTest(name = "{3}")
    @MethodSource("invalidProblems")
    void rejectsWhatItCannotSolve(FieldProblem problem, String equation, String method, String message) {
        assertThatThrownBy(() -> KnownProblem.solve(problem, equation, method, SPACING))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({"rbf-ps, 20, 'up to 1,000 nodes'", "multinode, 0.1, 'the limit is 500,000'"})
    void statesItsSizeLimit(String method, double spacing, String message) {
        assertThatThrownBy(() -> KnownProblem.solve(withFixedWestEdge(), "laplace", method, spacing))
                .hasMessageContaining(message);
    }
}
