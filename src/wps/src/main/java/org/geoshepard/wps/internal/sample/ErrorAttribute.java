package org.geoshepard.wps.internal.sample;

import java.util.Optional;
import org.geoshepard.wps.internal.parameter.Arguments;

/** Reads the standard error of each sample. */
final class ErrorAttribute {
    static Optional<SampleAttribute> of(Arguments arguments) {
        return Optional.empty();
    }
}
