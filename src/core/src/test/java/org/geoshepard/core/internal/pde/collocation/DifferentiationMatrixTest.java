package org.geoshepard.core.internal.pde.collocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.kernel.ClassicKernel;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.junit.jupiter.api.Test;

/** The examples of Fasshauer's lecture on RBF pseudospectral methods, on 21 Chebyshev points. */
class DifferentiationMatrixTest {
    private static final int LAST = 20;
    private static final double[] X = IntStream.rangeClosed(0, LAST)
            .mapToDouble(i -> -Math.cos(Math.PI * i / LAST))
            .toArray();

    private static UnaryOperator<double[]> derivative(Kernel kernel, ToDoubleFunction<Jet> operator) {
        List<Vector> points =
                Arrays.stream(X).mapToObj(x -> new Vector(x, 0, 0)).toList();
        List<SparseRow> rows = DifferentiationMatrix.of(points, kernel, point -> operator, Job.unmonitored())
                .rows();
        return values -> rows.stream().mapToDouble(row -> row.times(values)).toArray();
    }

    private static double pulse(double x) {
        return Math.max(-64 * Math.pow(x * (1 + x), 3), 0);
    }

    /** Most of the error is from linear interpolation between the points, which the lecture uses too. */
    @Test
    void advectsAPulseWithThePublishedError() {
        UnaryOperator<double[]> slope =
                derivative(ClassicKernel.GAUSSIAN, jet -> jet.gradient().x());
        double[] u = Arrays.stream(X).map(DifferentiationMatrixTest::pulse).toArray();
        for (int step = 0; step < 1000; step++) {
            double outflow = u[LAST - 1];
            double[] slopes = slope.apply(u);
            Arrays.setAll(u, i -> u[i] - 0.001 * slopes[i]);
            u[0] = 0;
            u[LAST] = outflow;
        }
        double worst = IntStream.range(0, 100)
                .mapToDouble(i -> i / 50.0 - 1)
                .map(x -> {
                    int left = (int)
                            IntStream.range(1, LAST).filter(i -> X[i] <= x).count();
                    double fraction = (x - X[left]) / (X[left + 1] - X[left]);
                    return Math.abs(u[left] + fraction * (u[left + 1] - u[left]) - pulse(x - 1));
                })
                .max()
                .orElseThrow();
        assertThat(worst).isCloseTo(0.0416, withinPercentage(5));
    }

    /** In the lecture the humps vanish a little before t = 30, as they do with Chebyshev polynomials. */
    @Test
    void theMetastableStateOfAllenCahnDecaysOnTime() {
        UnaryOperator<double[]> curvature =
                derivative(ClassicKernel.MATERN6, jet -> jet.rowX().x());
        double[] u = Arrays.stream(X)
                .map(x -> 0.53 * x + 0.47 * Math.sin(-1.5 * Math.PI * x))
                .toArray();
        double lastWithHumps = 0;
        for (int step = 1; step <= 10_000; step++) {
            double[] curvatures = curvature.apply(u);
            Arrays.setAll(u, i -> u[i] + 0.01 * (0.01 * curvatures[i] + u[i] - Math.pow(u[i], 3)));
            u[0] = -1;
            u[LAST] = 1 + Math.pow(Math.sin(step / 500.0), 2);
            lastWithHumps = signChanges(u) == 3 ? step / 100.0 : lastWithHumps;
        }
        assertThat(lastWithHumps).isBetween(24.0, 32.0);
        assertThat(signChanges(u)).isEqualTo(1);
        assertThat(new double[] {u[5], u[14]}).containsExactly(new double[] {-1, 1}, within(0.05));
    }

    private static long signChanges(double[] u) {
        return IntStream.range(0, LAST)
                .filter(i -> (u[i] < 0) != (u[i + 1] < 0))
                .count();
    }
}
