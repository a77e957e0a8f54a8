package org.geoshepard.core.internal.offload;

import java.util.List;
import java.util.function.IntPredicate;
import org.geoshepard.core.Backend;
import org.geoshepard.core.internal.fit.AnisotropyTransform;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.kernel.Kernel;

/** A device that solves and evaluates radial fits in batches. Threads may share it, and it holds no memory between calls. */
public interface Accelerator extends Backend {

    /**
     * One linear system.
     *
     * @param samples with the {@link Anchors} at the end, in reverse
     * @param gradients of each anchor's linear function, which together span the trend
     * @param judged the samples that are to be left out in turn
     */
    @SuppressWarnings("ArrayRecordComponent") // Problems are never compared.
    record Problem(int[] samples, List<Vector> gradients, AnisotropyTransform scaling, IntPredicate judged) {}

    /**
     * A fit, in offsets from the last sample, and what is known of its worth. A system that is singular but for rounding has
     * infinite errors.
     *
     * @param defect by how much the fit misses its equations
     * @param amplification roughly by what factor a change in the value of a sample can move the fit between the samples
     * @param leaveOneOut the greatest error in predicting a judged sample, other than an anchor, from all the rest
     * @param logLikelihood comparable among problems on the same samples
     */
    @SuppressWarnings("ArrayRecordComponent") // Solutions are never compared.
    record Solution(
            AnisotropyTransform scaling,
            double[] coefficients,
            double level,
            Vector slope,
            double defect,
            double amplification,
            double leaveOneOut,
            double logLikelihood) {}

    /** The solution of each of one or more problems, with {@code smoothing} added to the diagonal of the kernel matrix. */
    List<Solution> solve(IndexedSamples cloud, Kernel kernel, double smoothing, List<Problem> problems);

    /** The values of each of one or more sums, which have the same kernel, at its own positions. */
    List<double[]> evaluate(List<RadialSum> sums, List<Points> positions);

    /** Counts patches for the report: those whose fits came from the device, and those that the JVM solved anew. */
    void tally(int kept, int redone);
}
