package org.geoshepard.core.internal.engine;

import org.geoshepard.core.internal.space.Bounds;

/** The say that a fit has in a blend: zero beyond its support, and falling smoothly to zero towards the edge of it. */
public interface Weight extends Field {

    /** Where the weight may be other than zero. It is never evaluated elsewhere. */
    Bounds support();
}
