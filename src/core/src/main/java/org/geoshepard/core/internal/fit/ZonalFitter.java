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

/** Interpolates a few samples on the sphere with a zonal kernel, plus spherical harmonics if asked. Immutable. */
public final class ZonalFitter {

    /** A harmonic that the samples determine less well than this, as across a track, is left out. */
    private static final double UNDETERMINED = 1e-4;

    /** A pivot below this is rounding error, as kernel values are near 1. */
    private static final double ROUNDING = 2e-16;

    private final IndexedSamples cloud;
    private final Kernel kernel;
    private final double squaredFactor;
    private final int harmonicCount;

    /** The degree of the harmonics is -1 for none. */
    public ZonalFitter(IndexedSamples cloud, ZonalKernel kernel, double shape, int degree) {
        this.cloud = cloud;
        this.kernel = kernel.kernel(shape);
        this.squaredFactor = Math.pow(kernel.factorOf(shape) * cloud.metric().curvature(), 2);
        this.harmonicCount = SphericalHarmonics.count(degree);
    }

    /** The fit through some samples, given nearest first from where it will be used. */
    public NodalFunction fit(int[] samples) {
        int n = samples.length;
        SphericalHarmonics harmonics = harmonicsOver(samples);
        int[] used = GaussianElimination.triangulate(
                Arrays.stream(samples)
                        .mapToObj(sample -> harmonics.at(cloud.points().get(sample)))
                        .toArray(double[][]::new),
                harmonicCount,
                UNDETERMINED);
        // The constant harmonic can take up the level beforehand, which saves digits.
        double level = harmonicCount == 0 ? 0 : cloud.value(samples[0]);
        int size = n + used.length;
        double[][] rows = new double[size][size + 1];
        for (int i = 0; i < n; i++) {
            Vector position = cloud.points().get(samples[i]);
            kernelsAt(position, samples, rows[i]);
            double[] basis = harmonics.at(position);
            for (int k = 0; k < used.length; k++) {
                rows[i][n + k] = basis[used[k]];
                rows[n + k][i] = basis[used[k]];
            }
            rows[i][size] = cloud.value(samples[i]) - level;
        }
        double[] solution = GaussianElimination.solve(rows, ROUNDING);
        double[] coefficients = Arrays.copyOf(solution, n + harmonicCount);
        Arrays.fill(coefficients, n, coefficients.length, 0);
        for (int k = 0; k < used.length; k++) {
            coefficients[n + used[k]] = solution[n + k] + (k == 0 ? level : 0);
        }
        return new Fit(samples, coefficients, harmonicCount == 0 ? null : harmonics);
    }

    private SphericalHarmonics harmonicsOver(int[] samples) {
        Vector centre = cloud.points().get(samples[0]);
        double size = Math.sqrt(cloud.points().squaredDistance(samples[samples.length - 1], centre));
        return SphericalHarmonics.on(centre, cloud.metric().frameAt(centre), size > 0 ? size : 1);
    }

    private void kernelsAt(Vector position, int[] samples, double[] values) {
        for (int j = 0; j < samples.length; j++) {
            values[j] = squaredFactor * cloud.points().squaredDistance(samples[j], position);
        }
        kernel.apply(values, samples.length);
    }

    private final class Fit implements NodalFunction {
        private final int[] samples;
        /** Those of the kernels, and then those of the harmonics. */
        private final double[] coefficients;

        private final @Nullable SphericalHarmonics harmonics;

        Fit(int[] samples, double[] coefficients, @Nullable SphericalHarmonics harmonics) {
            this.samples = samples;
            this.coefficients = coefficients;
            this.harmonics = harmonics;
        }

        @Override
        public double valueAt(Vector position, Scratch scratch) {
            double[] basis = scratch.borrowRow(coefficients.length);
            kernelsAt(position, samples, basis);
            if (harmonics != null) {
                System.arraycopy(harmonics.at(position), 0, basis, samples.length, harmonicCount);
            }
            double sum = 0;
            for (int j = 0; j < coefficients.length; j++) {
                sum += coefficients[j] * basis[j];
            }
            scratch.giveBack(basis);
            return sum;
        }

        @Override
        public Jet jetAt(Vector position) {
            List<Jet> basis = new ArrayList<>();
            for (int sample : samples) {
                basis.add(kernel.of(
                        Jet.squaredLength(position.minus(cloud.points().get(sample)))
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
