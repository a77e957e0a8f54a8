package org.geoshepard.wps.internal.sample;

import java.util.Optional;
import org.geoshepard.wps.internal.parameter.Arguments;

/** Reads the covariate of each sample. */
final class CovariateAttribute {
    static Optional<SampleAttribute> of(Arguments arguments) {
        return Optional.empty();
    }
}
