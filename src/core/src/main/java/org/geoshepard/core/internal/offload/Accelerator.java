package org.geoshepard.core.internal.offload;

import java.util.List;
import java.util.function.IntPredicate;
import org.geoshepard.core.Backend;
import org.geoshepard.core.internal.fit.AnisotropyTransform;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.kernel.Kernel;

/**
 * A device that solves and evaluates radial fits in batches. Threads may share it, and it holds no memory between
 * calls.
 */
public interface Accelerator extends Backend {

    /**
     * One linear system.
     *
     * @param indices its samples, with the anchors of {@link org.geoshepard.core.internal.fit.UnisolventPoints} at the
     *     end, in reverse
     * @param gradients those of the anchors' Lagrange functions, which together span the trend
     * @param scored the samples whose leave-one-out errors are wanted
     */
    @SuppressWarnings("ArrayRecordComponent") // Problems are never compared.
    record Problem(int[] indices, List<Vector> gradients, AnisotropyTransform transform, IntPredicate scored) {}

    /**
     * A fit, in offsets from the last sample, and its diagnostics. A numerically singular system has infinite errors.
     *
     * @param residual the largest residual of the equations
     * @param amplification roughly the factor by which a change in a sample's value can move the fit between the
     *     samples
     * @param leaveOneOut the largest leave-one-out error among the scored samples that are not anchors
     * @param logLikelihood comparable among problems on the same samples
     */
    @SuppressWarnings("ArrayRecordComponent") // Solutions are never compared.
    record Solution(
            AnisotropyTransform transform,
            double[] coefficients,
            double intercept,
            Vector slope,
            double residual,
            double amplification,
            double leaveOneOut,
            double logLikelihood) {}

    /** Solves one or more problems, with the nugget {@code smoothing} over the weight of each sample added to the diagonal of each kernel matrix. */
    List<Solution> solve(IndexedSamples samples, Kernel kernel, double smoothing, List<Problem> problems);

    /** Evaluates one or more sums that have the same kernel, each at its own positions. */
    List<double[]> evaluate(List<RadialSum> sums, List<Points> positions);

    /** Counts patches for the report: those fitted on the device, and those solved again on the JVM. */
    void countPatches(int onDevice, int onJvm);
}
