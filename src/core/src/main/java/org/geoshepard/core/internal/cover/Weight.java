package org.geoshepard.core.internal.cover;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Bounds;

/** The say that a fit has in a blend: zero beyond its support, and falling smoothly to zero towards the edge of it. */
public interface Weight extends ScalarField {

    /** Where the weight may be other than zero. It is never evaluated elsewhere. */
    Bounds support();
}
