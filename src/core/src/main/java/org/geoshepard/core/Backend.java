package org.geoshepard.core;

import java.util.Locale;
import java.util.ServiceLoader;

/** Where the arithmetic of one job runs. The choice affects its speed, and its results only by round-off. */
public interface Backend {

    /** The default, which needs nothing installed. */
    Backend JVM = job -> {};

    /** Reports which parts of the job ran on which device. */
    void report(Job job);

    /** The service that the optional OpenCL jar provides to {@link ServiceLoader}. */
    interface Provider {
        Backend open();
    }

    /**
     * Opens {@code jvm} or {@code opencl} for one job, or throws a {@link BadInputException} that says what is missing.
     */
    static Backend named(String name) {
        return switch (name.strip().toLowerCase(Locale.ROOT)) {
            case "jvm" -> JVM;
            case "opencl" ->
                ServiceLoader.load(Provider.class, Backend.class.getClassLoader())
                        .findFirst()
                        .orElseThrow(
                                () -> new BadInputException(
                                        "The backend opencl is not installed. Put the jars of the OpenCL zip beside those of GeoShepard, or use the backend jvm."))
                        .open();
            default -> throw new BadInputException("Unknown backend %s. Use jvm or opencl.", name);
        };
    }
}
