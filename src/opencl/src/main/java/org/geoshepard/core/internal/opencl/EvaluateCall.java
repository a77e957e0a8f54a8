package org.geoshepard.core.internal.opencl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.offload.Accelerator;
import org.geoshepard.core.internal.offload.RadialSum;

/** Packs fits and their positions for {@code evaluate.cl}, and unpacks the values. */
final class EvaluateCall {
    private final Kernel kernel;
    private final List<Points> positions;
    private final IntStream.Builder layout = IntStream.builder();
    private final HostBuffer fits = new HostBuffer();
    private final HostBuffer offsets = new HostBuffer();
    private int runs;

    EvaluateCall(List<RadialSum> sums, List<Points> positions) {
        this.kernel = sums.get(0).kernel();
        this.positions = positions;
        for (int i = 0; i < sums.size(); i++) {
            add(sums.get(i), positions.get(i));
        }
    }

    private void add(RadialSum sum, Points inside) {
        int start = fits.size();
        Vector origin = fits.addOffsets(sum.points(), sum.centres());
        for (int k = 0; k < sum.terms().size(); k++) {
            addTerm(sum.terms().get(k), sum.weights()[k]);
        }
        for (int first = 0; first < inside.size; first += Device.LANES) {
            layout.add(start).add(sum.centres().length).add(sum.terms().size());
            addRun(inside, first, origin);
        }
    }

    private void addTerm(Accelerator.Solution term, double weight) {
        fits.add(term.transform());
        fits.add(term.slope());
        fits.add(term.intercept());
        fits.add(weight);
        for (double coefficient : term.coefficients()) {
            fits.add(coefficient);
        }
    }

    /** The last position of a patch pads the rest of its run. */
    private void addRun(Points inside, int first, Vector origin) {
        for (int axis = 0; axis < 3; axis++) {
            double[] coordinates = inside.along(axis);
            for (int lane = 0; lane < Device.LANES; lane++) {
                offsets.add(coordinates[Math.min(first + lane, inside.size - 1)] - origin.along(axis));
            }
        }
        runs++;
    }

    List<double[]> run(Device device) {
        try (Launch launch = device.launch("evaluate")) {
            return unpack(launch.with(KernelFamily.of(kernel))
                    .with(layout.build().toArray())
                    .with(fits)
                    .with(offsets)
                    .run(runs, runs * Device.LANES));
        }
    }

    private List<double[]> unpack(double[] results) {
        List<double[]> values = new ArrayList<>();
        int start = 0;
        for (Points inside : positions) {
            values.add(Arrays.copyOfRange(results, start, start + inside.size));
            start += Device.vectorsFor(inside.size) * Device.LANES;
        }
        return values;
    }
}
