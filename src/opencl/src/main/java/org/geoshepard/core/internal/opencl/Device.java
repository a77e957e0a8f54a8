package org.geoshepard.core.internal.opencl;

import static org.jocl.CL.CL_PROGRAM_BUILD_LOG;
import static org.jocl.CL.CL_SUCCESS;
import static org.jocl.CL.clBuildProgram;
import static org.jocl.CL.clCreateContext;
import static org.jocl.CL.clCreateProgramWithSource;
import static org.jocl.CL.clGetProgramBuildInfo;
import static org.jocl.CL.clReleaseContext;
import static org.jocl.CL.clReleaseProgram;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.geoshepard.core.BadInputException;
import org.jocl.cl_context;
import org.jocl.cl_device_id;
import org.jocl.cl_program;
import org.jspecify.annotations.Nullable;

/** The chosen OpenCL device, with the kernels compiled for it. Threads may share it. */
final class Device {

    /** The vector width of the kernels, which use {@code double8}. */
    static final int LANES = 8;

    private static final List<String> SOURCES = List.of("radial.cl", "solve.cl", "evaluate.cl");

    private static @Nullable Device shared;

    private final DeviceInfo info;
    private final cl_context context;
    private final cl_program program;

    private Device(DeviceInfo info) {
        this.info = info;
        this.context = Status.of(
                "create a context",
                status -> clCreateContext(null, 1, new cl_device_id[] {info.id()}, null, null, status));
        try {
            this.program = compile();
        } catch (RuntimeException e) {
            clReleaseContext(context);
            throw e;
        }
    }

    /** A failure is not cached, so the next job tries again. */
    static synchronized Device shared() {
        if (shared == null) {
            shared = new Device(DeviceInfo.best(DeviceInfo.installed()));
        }
        return shared;
    }

    private cl_program compile() {
        String[] sources = SOURCES.stream().map(Device::read).toArray(String[]::new);
        cl_program built = Status.of(
                "load the kernels",
                status -> clCreateProgramWithSource(context, sources.length, sources, null, status));
        if (clBuildProgram(built, 0, null, KernelFamily.definitions(), null, null) != CL_SUCCESS) {
            try {
                throw new BadInputException(
                        "The OpenCL driver of %s cannot compile the kernels. Use the backend jvm. Its log: %s",
                        name(),
                        DeviceInfo.text((size, into, needed) ->
                                clGetProgramBuildInfo(built, info.id(), CL_PROGRAM_BUILD_LOG, size, into, needed)));
            } finally {
                clReleaseProgram(built);
            }
        }
        return built;
    }

    private static String read(String source) {
        try (InputStream in = Objects.requireNonNull(Device.class.getResourceAsStream(source), source)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The number of vectors needed for {@code count} numbers. */
    static int vectorsFor(int count) {
        return (count + LANES - 1) / LANES;
    }

    String name() {
        return info.name();
    }

    /** How many long-running work items keep the device busy. */
    int concurrency() {
        return info.computeUnits() * (info.isCpu() ? 4 : 64);
    }

    /** Starts a call of a kernel, which the caller must close. */
    Launch launch(String kernel) {
        return new Launch(info, context, program, kernel);
    }
}
