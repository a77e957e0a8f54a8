/**
 * Radial and zonal basis functions, and the radial profiles of weights.
 *
 * <p>Each is immutable, takes a squared distance that is already scaled, and has exact first and second derivatives.
 * For the theory see Fasshauer (2007), <i>Meshfree Approximation Methods with MATLAB</i>.
 */
@NullMarked
package org.geoshepard.core.internal.kernel;

import org.jspecify.annotations.NullMarked;
