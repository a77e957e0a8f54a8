package org.geoshepard.core.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;

@Tag("slow")
class KnownSolutionsTest {

    @Test
    void recoversTheLeadingCoefficientOfTheMotzProblem() {
        SolvedField field = KnownProblem.MOTZ.solve("multinode", 0.03);
        assertThat(KnownProblem.MOTZ.rmse(field)).isLessThan(0.005);
        assertThat(field.singularPoints()).singleElement().satisfies(point -> {
            assertThat(point.distance(new Coordinate(0, 0))).isLessThan(1e-6);
            assertThat(point.getZ()).isCloseTo(KnownProblem.MOTZ_SERIES[0], within(0.01));
        });
    }

    /**
     * Quartics give order 3 or more. Near a curved boundary the stencils are quadratic, which gives 2. Without its
     * singular functions the L shape would have 4/3. The cubic Matern kernel gives 3 or more on a smooth field.
     */
    @ParameterizedTest
    @CsvSource({
        "ANNULUS,   multinode, 0.12, 1.8",
        "L_SHAPE,   multinode, 0.16, 3",
        "HELMHOLTZ, multinode, 0.08, 3",
        "HELMHOLTZ, rbf-ps,    0.18, 3"
    })
    void convergesAtTheExpectedOrder(KnownProblem known, String method, double spacing, double order) {
        double coarse = known.rmse(known.solve(method, spacing));
        double fine = known.rmse(known.solve(method, spacing / 2));
        assertThat(coarse / fine).isGreaterThan(Math.pow(2, order));
        assertThat(fine).isLessThan(2e-3);
    }

    /**
     * The basis has the parabola and the square root at the drain's tip, but nodes are 1e-6 spacings off the boundary.
     */
    @ParameterizedTest
    @EnumSource(names = {"RIVERS", "DRAIN"})
    void isExactWhereTheBasisContainsTheSolution(KnownProblem known) {
        assertThat(known.rmse(known.solve("multinode", 0.07))).isLessThan(1e-5);
    }

    @Test
    void resolvesAJumpBetweenTwoFixedHeads() {
        DoubleBinaryOperator polarAngle = (x, y) -> Math.atan2(y, x - 0.5);
        FieldProblem problem = new FieldProblem(KnownProblem.RIVERS.domain())
                .value("west", KnownProblem.withZ(KnownProblem.line("0 0 0, 0.5 0 0"), (x, y) -> Math.PI))
                .value("east", KnownProblem.line("0.5 0 0, 1 0 0"))
                .value(
                        "rest",
                        KnownProblem.withZ(
                                KnownProblem.densified(KnownProblem.line("1 0 0, 1 1 0, 0 1 0, 0 0 0")), polarAngle));
        double[] values = KnownProblem.solve(problem, "laplace", "multinode", 0.07)
                .valuesAt(new double[] {0.51, 0.3}, new double[] {0.005, 0.4});
        assertThat(values)
                .containsExactly(
                        new double[] {polarAngle.applyAsDouble(0.51, 0.005), polarAngle.applyAsDouble(0.3, 0.4)},
                        within(1e-4));
    }
}
