package org.geoshepard.core.surface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.geoshepard.core.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MethodTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            kriging                             | Unknown method "kriging". Use one of: amls, auto, idw
            auto:smooth=0                       | no option "smooth" here. Its options: smoothing
            auto:smoothing                      | write "smoothing" as option=value
            auto:smoothing=-1                   | must be 0 or more
            idw:power=two                       | must be a number above 0, up to 1e18, not "two"
            idw:power=NaN                       | must be a number above 0
            idw:neighbors=2.5                   | must be a whole number
            idw:power=1:power=2                 | given twice
            rbf-pum:kernel=cubic                | must be one of gaussian, inverse-multiquadric
            rbf-pum:kernel=multiquadric:power=2 | other than 0 and 2
            rbf-pum:kernel=gaussian:power=3     | no option "power"
            rbf-pum:shape=best                  | must be a number above 0, local or global
            rbf-pum:cells=4                     | no option "cells"
            rbf-pum:cover=grid:contours=true    | with cover=adaptive only
            rbf-shepard:kernel=thin-plate:trend=none | must be one of plane
            quadratic:degree=3                  | Its options: nodes, neighbors
            tetrahedral:triangulation=delaunay  | Its options: power, neighbors
            mls:degree=3                        | must be a whole number from 0 to 2
            amls:order=3                        | must be one of 2, 4, 6
            linear:interpolate=yes              | must be one of true, false
            """)
    void saysWhatIsWrongWithAMethod(String method, String message) {
        assertThatThrownBy(() -> Method.parse(method))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void reportsDefaultsWhateverTheLetterCase() {
        assertThat(Scatter.fit(" IDW : Power=3", Scatter.RANDOM.rows(1, Scatter.HILLS, 0))
                        .method())
                .isEqualTo("idw:power=3:neighbors=12");
    }

    @Test
    void idwOverAllSamplesIsShepardsFormula() {
        Surface surface = Scatter.fit("idw", List.of(new double[] {0, 0, 10}, new double[] {3, 0, 40}));
        assertThat(surface.valueAt(1, 0)).isCloseTo((10 + 40 / 4.0) / (1 + 1 / 4.0), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "gaussian",
                "inverse-multiquadric",
                "multiquadric",
                "multiquadric:power=0.7",
                "multiquadric:power=3.5",
                "thin-plate",
                "matern2",
                "matern4",
                "matern6",
                "wendland2",
                "wendland4",
                "wendland6"
            })
    void everyKernelFitsHillsWithTheRightDerivatives(String kernel) {
        Surface surface = Scatter.fit("rbf-pum:kernel=" + kernel, Scatter.RANDOM.rows(1, Scatter.HILLS, 0));
        // The hills are 150 high, and a plane through them is off by 30.
        assertThat(Scatter.rmse(surface, Scatter.RANDOM.rows(2, Scatter.HILLS, 0)))
                .isLessThan(2);
        Derivatives at = surface.derivativesAt(400, 600);
        assertThat(at.dx()).isCloseTo((surface.valueAt(400.1, 600) - surface.valueAt(399.9, 600)) / 0.2, within(1e-3));
        assertThat(at.dxx())
                .isCloseTo(
                        (surface.derivativesAt(400.1, 600).dx()
                                        - surface.derivativesAt(399.9, 600).dx())
                                / 0.2,
                        within(1e-5));
    }
}
