package org.geoshepard.core.internal.opencl;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.internal.kernel.ClassicKernel;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.kernel.Multiquadric;

/** A {@link Kernel} as the arguments that {@code radial.cl} takes. */
record KernelFamily(int code, double power) {
    private static final int MULTIQUADRIC = -1;

    static KernelFamily of(Kernel kernel) {
        return kernel instanceof Multiquadric multiquadric
                ? new KernelFamily(MULTIQUADRIC, multiquadric.power())
                : new KernelFamily(codeOf((ClassicKernel) kernel), 0);
    }

    /** The compiler options that define a macro for each code. */
    static String definitions() {
        return Stream.of(ClassicKernel.values())
                .map(kernel -> " -D" + kernel.name() + "=" + codeOf(kernel))
                .collect(Collectors.joining("", "-DMULTIQUADRIC=" + MULTIQUADRIC, ""));
    }

    private static int codeOf(ClassicKernel kernel) {
        return List.of(ClassicKernel.values()).indexOf(kernel);
    }
}
