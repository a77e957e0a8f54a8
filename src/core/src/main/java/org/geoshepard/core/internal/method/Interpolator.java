package org.geoshepard.core.internal.method;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;

/** A method with its options read and checked. */
public interface Interpolator {

    /** A fitted field, and the method string that gives the same field with nothing left to choose. */
    record Fitted(ScalarField field, String method) {}

    Fitted fit(IndexedSamples cloud, Spacing spacing, Job job);

    /** About the most heap that a fit takes for each sample. The default suits a fit on every few dozen of them. */
    default long bytesPerSample() {
        return 220;
    }
}
