package org.geoshepard.core.internal.opencl;

import static org.jocl.CL.CL_MEM_COPY_HOST_PTR;
import static org.jocl.CL.CL_MEM_READ_ONLY;
import static org.jocl.CL.CL_MEM_READ_WRITE;
import static org.jocl.CL.clCreateBuffer;
import static org.jocl.CL.clCreateCommandQueue;
import static org.jocl.CL.clCreateKernel;
import static org.jocl.CL.clEnqueueNDRangeKernel;
import static org.jocl.CL.clEnqueueReadBuffer;
import static org.jocl.CL.clFinish;
import static org.jocl.CL.clReleaseCommandQueue;
import static org.jocl.CL.clReleaseKernel;
import static org.jocl.CL.clReleaseMemObject;
import static org.jocl.CL.clSetKernelArg;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jocl.Pointer;
import org.jocl.Sizeof;
import org.jocl.cl_command_queue;
import org.jocl.cl_context;
import org.jocl.cl_kernel;
import org.jocl.cl_mem;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/**
 * One launch of an OpenCL kernel. Arguments are set in order, and the last is the result. It owns what it allocates.
 */
final class Launch implements AutoCloseable {
    private final DeviceInfo info;
    private final cl_context context;
    private final cl_kernel kernel;
    private final Deque<Runnable> releases = new ArrayDeque<>();
    private int arguments;

    Launch(DeviceInfo info, cl_context context, cl_program program, String name) {
        this.info = info;
        this.context = context;
        this.kernel = Status.of("find a kernel", status -> clCreateKernel(program, name, status));
        releases.push(() -> clReleaseKernel(kernel));
    }

    Launch with(int number) {
        return with(Sizeof.cl_int, Pointer.to(new int[] {number}));
    }

    Launch with(double number) {
        return with(Sizeof.cl_double, Pointer.to(new double[] {number}));
    }

    Launch with(KernelFamily family) {
        return with(family.code()).with(family.power());
    }

    Launch with(int[] numbers) {
        return withCopy((long) Sizeof.cl_int * numbers.length, Pointer.to(numbers));
    }

    Launch with(HostBuffer buffer) {
        return withCopy((long) Sizeof.cl_double * buffer.size(), Pointer.to(buffer.numbers()));
    }

    Launch withWorkspace(long doubles) {
        addBuffer(CL_MEM_READ_WRITE, Sizeof.cl_double * doubles, null);
        return this;
    }

    /** Runs {@code items} work items and waits for their result. */
    @SuppressWarnings("deprecation") // Its replacement is not in OpenCL 1.2.
    double[] run(int items, int resultSize) {
        long bytes = (long) Sizeof.cl_double * resultSize;
        cl_mem output = addBuffer(CL_MEM_READ_WRITE, bytes, null);
        cl_command_queue queue =
                Status.of("create a queue", status -> clCreateCommandQueue(context, info.id(), 0, status));
        releases.push(() -> clReleaseCommandQueue(queue));
        // A CPU driver recompiles for each work-group size that it picks, and gains nothing from larger groups.
        long[] group = info.isCpu() ? new long[] {1} : null;
        Status.check(
                "start a kernel",
                clEnqueueNDRangeKernel(queue, kernel, 1, null, new long[] {items}, group, 0, null, null));
        // JOCL blocks the garbage collector while it reads into an array, so wait for the kernel first.
        Status.check("run a kernel", clFinish(queue));
        double[] result = new double[resultSize];
        Status.check(
                "read a result", clEnqueueReadBuffer(queue, output, true, 0, bytes, Pointer.to(result), 0, null, null));
        return result;
    }

    private Launch withCopy(long bytes, Pointer content) {
        addBuffer(CL_MEM_READ_ONLY | CL_MEM_COPY_HOST_PTR, bytes, content);
        return this;
    }

    private cl_mem addBuffer(long flags, long bytes, @Nullable Pointer content) {
        cl_mem buffer = Status.of("allocate memory", status -> clCreateBuffer(context, flags, bytes, content, status));
        releases.push(() -> clReleaseMemObject(buffer));
        with(Sizeof.cl_mem, Pointer.to(buffer));
        return buffer;
    }

    private Launch with(long bytes, Pointer value) {
        Status.check("pass an argument", clSetKernelArg(kernel, arguments++, bytes, value));
        return this;
    }

    @Override
    public void close() {
        while (!releases.isEmpty()) {
            releases.pop().run();
        }
    }
}
