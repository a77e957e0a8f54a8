package org.geoshepard.core.internal.method;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;

/** A method whose options have been parsed and validated. */
public interface Interpolator {

    /** A fitted field, and the method string that gives the same field with nothing left to choose. */
    record Fitted(ScalarField field, String method) {}

    Fitted fit(IndexedSamples samples, Spacing spacing, Job job);

    /**
     * An estimate of the peak heap of a fit, in bytes per sample. The default suits one patch per few dozen samples.
     */
    default long bytesPerSample() {
        return 220;
    }
}
