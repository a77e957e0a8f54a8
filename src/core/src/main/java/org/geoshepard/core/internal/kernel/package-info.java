/** Radial and zonal basis functions, and the profiles of weights. */
@NullMarked
package org.geoshepard.core.internal.kernel;

import org.jspecify.annotations.NullMarked;
