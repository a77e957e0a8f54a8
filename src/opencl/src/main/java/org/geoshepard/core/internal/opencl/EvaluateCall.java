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
    private final Packet fits = new Packet();
    private final Packet offsets = new Packet();
    private int runs;

    EvaluateCall(List<RadialSum> sums, List<Points> positions) {
        this.kernel = sums.get(0).kernel();
        this.positions = positions;
        for (int i = 0; i < sums.size(); i++) {
            add(sums.get(i), positions.get(i));
        }
    }

    private void add(RadialSum sum, Points own) {
        int start = fits.size();
        Vector origin = fits.addOffsets(sum.points(), sum.centres());
        for (int k = 0; k < sum.terms().size(); k++) {
            addTerm(sum.terms().get(k), sum.shares()[k]);
        }
        for (int first = 0; first < own.size; first += Device.LANES) {
            layout.add(start).add(sum.centres().length).add(sum.terms().size());
            addRun(own, first, origin);
        }
    }

    private void addTerm(Accelerator.Solution term, double share) {
        fits.add(term.scaling());
        fits.add(term.slope());
        fits.add(term.level());
        fits.add(share);
        for (double coefficient : term.coefficients()) {
            fits.add(coefficient);
        }
    }

    /** The last position of a patch fills the rest of its run. */
    private void addRun(Points own, int first, Vector origin) {
        for (int axis = 0; axis < 3; axis++) {
            double[] coordinates = own.along(axis);
            for (int lane = 0; lane < Device.LANES; lane++) {
                offsets.add(coordinates[Math.min(first + lane, own.size - 1)] - origin.along(axis));
            }
        }
        runs++;
    }

    List<double[]> run(Device device) {
        try (Launch launch = device.launch("evaluate")) {
            return unpack(launch.with(Family.of(kernel))
                    .with(layout.build().toArray())
                    .with(fits)
                    .with(offsets)
                    .run(runs, runs * Device.LANES));
        }
    }

    private List<double[]> unpack(double[] results) {
        List<double[]> values = new ArrayList<>();
        int start = 0;
        for (Points own : positions) {
            values.add(Arrays.copyOfRange(results, start, start + own.size));
            start += Device.vectorsFor(own.size) * Device.LANES;
        }
        return values;
    }
}
