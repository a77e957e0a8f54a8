package org.geoshepard.core.internal.cover;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Bounds;

/** The weight function of a fit in a blend: zero outside its support, and falling smoothly to zero at the boundary. */
public interface Weight extends ScalarField {

    /** Where the weight may be non-zero. It is never evaluated elsewhere. */
    Bounds support();
}
