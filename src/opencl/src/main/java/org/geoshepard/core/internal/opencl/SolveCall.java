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

    /** The most doubles of workspace, 128 MB, which is the largest buffer that every device must allow. */
    private static final int MOST_WORKSPACE = 16 << 20;

    private final List<Accelerator.Problem> problems;
    private final IntStream.Builder layout = IntStream.builder();
    private final Packet inputs = new Packet();
    private int resultSize;
    private int largest;

    SolveCall(IndexedSamples cloud, List<Accelerator.Problem> problems) {
        this.problems = problems;
        for (Accelerator.Problem problem : problems) {
            int[] samples = problem.samples();
            layout.add(inputs.size())
                    .add(resultSize)
                    .add(samples.length)
                    .add(problem.gradients().size());
            inputs.add(problem.scaling());
            problem.gradients().forEach(inputs::add);
            inputs.addOffsets(cloud.points(), samples);
            for (int sample : samples) {
                inputs.add(cloud.value(sample));
            }
            for (int sample : samples) {
                inputs.add(problem.judged().test(sample) ? 1 : 0);
            }
            resultSize += HEADER + samples.length;
            largest = Math.max(largest, samples.length);
        }
    }

    List<Accelerator.Solution> run(Device device, Kernel kernel, double smoothing) {
        int room = (EXTRA_ROWS + 2 * largest) * Device.vectorsFor(largest) * Device.LANES;
        int items = Math.max(1, Math.min(problems.size(), Math.min(device.width(), MOST_WORKSPACE / room)));
        try (Launch launch = device.launch("solve")) {
            return unpack(launch.with(Family.of(kernel))
                    .with(smoothing)
                    .with(problems.size())
                    .with(room)
                    .with(layout.build().toArray())
                    .with(inputs)
                    .withWorkspace((long) items * room)
                    .run(items, resultSize));
        }
    }

    private List<Accelerator.Solution> unpack(double[] results) {
        List<Accelerator.Solution> solutions = new ArrayList<>();
        int start = 0;
        for (Accelerator.Problem problem : problems) {
            int end = start + HEADER + problem.samples().length;
            solutions.add(new Accelerator.Solution(
                    problem.scaling(),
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
