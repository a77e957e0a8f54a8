package org.geoshepard.core.internal.method;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Spacing;

/** A method with its options read and checked. */
public interface Interpolator {

    /** A fitted field, and the method string that gives the same field with nothing left to choose. */
    record Fitted(Field field, String method) {}

    Fitted fit(Cloud cloud, Spacing spacing, Job job);

    /** About the most heap that a fit takes for each sample. The default suits a fit on every few dozen of them. */
    default long bytesPerSample() {
        return 220;
    }
}
