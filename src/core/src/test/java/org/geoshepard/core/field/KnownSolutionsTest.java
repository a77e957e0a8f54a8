package org.geoshepard.core.field;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleBinaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Coordinate;

class KnownSolutionsTest {

    @Test
    void recoversTheLeadingCoefficientOfTheMotzProblem() {
        SolvedField field = Known.MOTZ.solve("multinode", 0.03);
        assertThat(Known.MOTZ.rmse(field)).isLessThan(0.005);
        assertThat(field.singularPoints()).singleElement().satisfies(point -> {
            assertThat(point.distance(new Coordinate(0, 0))).isLessThan(1e-6);
            assertThat(point.getZ()).isCloseTo(Known.MOTZ_SERIES[0], within(0.01));
        });
    }

    /**
     * Quartics give order 3 or more. Beside curved walls the stencils are quadratic, which gives 2. Without its singular
     * functions the L would have 4/3. The cubic Matern kernel gives 3 or more on a smooth field.
     */
    @ParameterizedTest
    @CsvSource({
        "ANNULUS,   multinode, 0.12, 1.8",
        "L_SHAPE,   multinode, 0.16, 3",
        "HELMHOLTZ, multinode, 0.08, 3",
        "HELMHOLTZ, rbf-ps,    0.18, 3"
    })
    void convergesAtTheExpectedOrder(Known known, String method, double spacing, double order) {
        double coarse = known.rmse(known.solve(method, spacing));
        double fine = known.rmse(known.solve(method, spacing / 2));
        assertThat(coarse / fine).isGreaterThan(Math.pow(2, order));
        assertThat(fine).isLessThan(2e-3);
    }

    /** The parabola and the root at the tip of the drain are in the basis, but nodes stand 1e-6 spacings off the walls. */
    @ParameterizedTest
    @EnumSource(names = {"RIVERS", "DRAIN"})
    void isExactWhereTheBasisHoldsTheSolution(Known known) {
        assertThat(known.rmse(known.solve("multinode", 0.07))).isLessThan(1e-5);
    }

    @Test
    void followsAJumpBetweenTwoLevels() {
        DoubleBinaryOperator fan = (x, y) -> Math.atan2(y, x - 0.5);
        FieldProblem problem = new FieldProblem(Known.RIVERS.domain())
                .value("west", Known.withZ(Known.line("0 0 0, 0.5 0 0"), (x, y) -> Math.PI))
                .value("east", Known.line("0.5 0 0, 1 0 0"))
                .value("rest", Known.withZ(Known.densified(Known.line("1 0 0, 1 1 0, 0 1 0, 0 0 0")), fan));
        double[] values = Known.solve(problem, "laplace", "multinode", 0.07)
                .valuesAt(new double[] {0.51, 0.3}, new double[] {0.005, 0.4});
        assertThat(values)
                .containsExactly(
                        new double[] {fan.applyAsDouble(0.51, 0.005), fan.applyAsDouble(0.3, 0.4)}, within(1e-4));
    }
}
