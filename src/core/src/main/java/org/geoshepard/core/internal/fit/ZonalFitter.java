package org.geoshepard.core.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.kernel.ZonalKernel;
import org.geoshepard.core.internal.linalg.GaussianElimination;
import org.jspecify.annotations.Nullable;

/**
 * Interpolates a few samples on the sphere with a zonal kernel and, optionally, spherical harmonics (Cavoretto and De
 * Rossi 2009). Immutable.
 */
public final class ZonalFitter {

    /** A harmonic whose pivot is below this, as across a track, is undetermined and is dropped. */
    private static final double RANK_TOLERANCE = 1e-4;

    /** A pivot below this is round-off error, as kernel values are near 1. */
    private static final double ROUND_OFF = 2e-16;

    private final IndexedSamples samples;
    private final Kernel kernel;
    private final double squaredFactor;
    private final int harmonicCount;

    /** The degree of the harmonics is -1 for none. */
    public ZonalFitter(IndexedSamples samples, ZonalKernel kernel, double shape, int degree) {
        this.samples = samples;
        this.kernel = kernel.kernel(shape);
        this.squaredFactor = Math.pow(kernel.factorOf(shape) * samples.metric().curvature(), 2);
        this.harmonicCount = SphericalHarmonics.count(degree);
    }

    /** The interpolant of some samples, in order of distance from where it will be used. */
    public NodalFunction fit(int[] indices) {
        int n = indices.length;
        SphericalHarmonics harmonics = harmonicsOver(indices);
        int[] used = GaussianElimination.triangulate(
                Arrays.stream(indices)
                        .mapToObj(sample -> harmonics.at(samples.points().get(sample)))
                        .toArray(double[][]::new),
                harmonicCount,
                RANK_TOLERANCE);
        // The constant harmonic can absorb an offset, and subtracting it first preserves precision.
        double base = harmonicCount == 0 ? 0 : samples.value(indices[0]);
        int size = n + used.length;
        double[][] rows = new double[size][size + 1];
        for (int i = 0; i < n; i++) {
            Vector position = samples.points().get(indices[i]);
            kernelsAt(position, indices, rows[i]);
            double[] basis = harmonics.at(position);
            for (int k = 0; k < used.length; k++) {
                rows[i][n + k] = basis[used[k]];
                rows[n + k][i] = basis[used[k]];
            }
            rows[i][size] = samples.value(indices[i]) - base;
        }
        double[] solution = GaussianElimination.solve(rows, ROUND_OFF);
        double[] coefficients = Arrays.copyOf(solution, n + harmonicCount);
        Arrays.fill(coefficients, n, coefficients.length, 0);
        for (int k = 0; k < used.length; k++) {
            coefficients[n + used[k]] = solution[n + k] + (k == 0 ? base : 0);
        }
        return new Fit(indices, coefficients, harmonicCount == 0 ? null : harmonics);
    }

    private SphericalHarmonics harmonicsOver(int[] indices) {
        Vector centre = samples.points().get(indices[0]);
        double size = Math.sqrt(samples.points().squaredDistance(indices[indices.length - 1], centre));
        return SphericalHarmonics.on(centre, samples.metric().frameAt(centre), size > 0 ? size : 1);
    }

    private void kernelsAt(Vector position, int[] indices, double[] values) {
        for (int j = 0; j < indices.length; j++) {
            values[j] = squaredFactor * samples.points().squaredDistance(indices[j], position);
        }
        kernel.apply(values, indices.length);
    }

    private final class Fit implements NodalFunction {
        private final int[] indices;
        /** Those of the kernels, and then those of the harmonics. */
        private final double[] coefficients;

        private final @Nullable SphericalHarmonics harmonics;

        Fit(int[] indices, double[] coefficients, @Nullable SphericalHarmonics harmonics) {
            this.indices = indices;
            this.coefficients = coefficients;
            this.harmonics = harmonics;
        }

        @Override
        public double valueAt(Vector position, Scratch scratch) {
            double[] basis = scratch.borrowRow(coefficients.length);
            kernelsAt(position, indices, basis);
            if (harmonics != null) {
                System.arraycopy(harmonics.at(position), 0, basis, indices.length, harmonicCount);
            }
            double sum = 0;
            for (int j = 0; j < coefficients.length; j++) {
                sum += coefficients[j] * basis[j];
            }
            scratch.release(basis);
            return sum;
        }

        @Override
        public Jet jetAt(Vector position) {
            List<Jet> basis = new ArrayList<>();
            for (int sample : indices) {
                basis.add(kernel.of(
                        Jet.squaredLength(position.minus(samples.points().get(sample)))
                                .times(squaredFactor)));
            }
            if (harmonics != null) {
                basis.addAll(harmonics.jetsAt(position));
            }
            Jet sum = Jet.ZERO;
            for (int j = 0; j < coefficients.length; j++) {
                sum = sum.plus(basis.get(j).times(coefficients[j]));
            }
            return sum;
        }
    }
}
