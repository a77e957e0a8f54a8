package org.geoshepard.core.internal.opencl;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.offload.Accelerator;
import org.geoshepard.core.internal.offload.RadialSum;

/** One job's use of the device. */
final class OpenClAccelerator implements Accelerator {
    private final Device device;
    private final AtomicLong kept = new AtomicLong();
    private final AtomicLong redone = new AtomicLong();

    OpenClAccelerator(Device device) {
        this.device = device;
    }

    @Override
    public List<Solution> solve(IndexedSamples cloud, Kernel kernel, double smoothing, List<Problem> problems) {
        return new SolveCall(cloud, problems).run(device, kernel, smoothing);
    }

    @Override
    public List<double[]> evaluate(List<RadialSum> sums, List<Points> positions) {
        return new EvaluateCall(sums, positions).run(device);
    }

    @Override
    public void tally(int moreKept, int moreRedone) {
        kept.addAndGet(moreKept);
        redone.addAndGet(moreRedone);
    }

    @Override
    public void report(Job job) {
        long all = kept.get() + redone.get();
        if (all == 0) {
            job.note("This ran on the JVM, as OpenCL serves only the fits of the methods auto and rbf-pum.");
        } else {
            job.note(
                    "Fitted %,d of %,d patches with OpenCL on %s.%s",
                    kept.get(),
                    all,
                    device.name(),
                    redone.get() == 0 ? "" : " The rest are sensitive to rounding, and ran on the JVM.");
        }
    }
}
