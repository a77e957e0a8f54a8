package org.geoshepard.core.internal.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.offload.Accelerator;

/** Packs problems for {@code solve.cl}, and unpacks their solutions. */
final class SolveCall {

    /** The numbers in a result before its coefficients. */
    private static final int HEADER = 8;

    /** The rows of a work item's workspace besides its two matrices. */
    private static final int EXTRA_ROWS = 14;

    /** In doubles: 128 MB, the largest buffer that every device must support. */
    private static final int MAX_WORKSPACE = 16 << 20;

    private final List<Accelerator.Problem> problems;
    private final IntStream.Builder layout = IntStream.builder();
    private final HostBuffer inputs = new HostBuffer();
    private int resultSize;
    private int largest;

    SolveCall(IndexedSamples samples, List<Accelerator.Problem> problems) {
        this.problems = problems;
        for (Accelerator.Problem problem : problems) {
            int[] indices = problem.indices();
            layout.add(inputs.size())
                    .add(resultSize)
                    .add(indices.length)
                    .add(problem.gradients().size());
            inputs.add(problem.transform());
            problem.gradients().forEach(inputs::add);
            inputs.addOffsets(samples.points(), indices);
            for (int sample : indices) {
                inputs.add(samples.value(sample));
            }
            for (int sample : indices) {
                inputs.add(problem.scored().test(sample) ? 1 : 0);
            }
            for (int sample : indices) {
                inputs.add(samples.columns().weight(sample));
            }
            resultSize += HEADER + indices.length;
            largest = Math.max(largest, indices.length);
        }
    }

    List<Accelerator.Solution> run(Device device, Kernel kernel, double smoothing) {
        int workspaceSize = (EXTRA_ROWS + 2 * largest) * Device.vectorsFor(largest) * Device.LANES;
        int items =
                Math.max(1, Math.min(problems.size(), Math.min(device.concurrency(), MAX_WORKSPACE / workspaceSize)));
        try (Launch launch = device.launch("solve")) {
            return unpack(launch.with(KernelFamily.of(kernel))
                    .with(smoothing)
                    .with(problems.size())
                    .with(workspaceSize)
                    .with(layout.build().toArray())
                    .with(inputs)
                    .withWorkspace((long) items * workspaceSize)
                    .run(items, resultSize));
        }
    }

    private List<Accelerator.Solution> unpack(double[] results) {
        List<Accelerator.Solution> solutions = new ArrayList<>();
        int start = 0;
        for (Accelerator.Problem problem : problems) {
            int end = start + HEADER + problem.indices().length;
            solutions.add(new Accelerator.Solution(
                    problem.transform(),
                    Arrays.copyOfRange(results, start + HEADER, end),
                    results[start],
                    new Vector(results[start + 1], results[start + 2], results[start + 3]),
                    results[start + 4],
                    results[start + 5],
                    results[start + 6],
                    results[start + 7]));
            start = end;
        }
        return solutions;
    }
}
