package org.geoshepard.core.internal.opencl;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geoshepard.core.internal.kernel.ClassicKernel;
import org.geoshepard.core.internal.kernel.Kernel;
import org.geoshepard.core.internal.kernel.Multiquadric;

/** A {@link Kernel} as {@code radial.cl} knows it. */
record Family(int code, double power) {
    private static final int MULTIQUADRIC = -1;

    static Family of(Kernel kernel) {
        return kernel instanceof Multiquadric multiquadric
                ? new Family(MULTIQUADRIC, multiquadric.power())
                : new Family(codeOf((ClassicKernel) kernel), 0);
    }

    /** The compiler options that give each code its name. */
    static String definitions() {
        return Stream.of(ClassicKernel.values())
                .map(kernel -> " -D" + kernel.name() + "=" + codeOf(kernel))
                .collect(Collectors.joining("", "-DMULTIQUADRIC=" + MULTIQUADRIC, ""));
    }

    private static int codeOf(ClassicKernel kernel) {
        return List.of(ClassicKernel.values()).indexOf(kernel);
    }
}
