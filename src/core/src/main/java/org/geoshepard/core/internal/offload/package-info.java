/**
 * The interface between the radial partition of unity and a compute device. The device receives positions, values and a
 * model, and returns coefficients or sums of kernels. It makes no choices, and shares no code with the solver of the
 * JVM.
 */
@NullMarked
package org.geoshepard.core.internal.offload;

import org.jspecify.annotations.NullMarked;
