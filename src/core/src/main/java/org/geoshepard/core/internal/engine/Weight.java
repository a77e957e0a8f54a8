package org.geoshepard.core.internal.engine;

import org.geoshepard.core.internal.space.Bounds;

/** The say that a fit has in a blend: positive within its support, and falling smoothly to zero at the edge of it. */
public interface Weight extends Field {

    /** Where the weight may be above zero. It is never evaluated elsewhere. */
    Bounds support();
}
