/**
 * The seam between the radial partition of unity and a device. The device gets positions, values and a model, and gives
 * back coefficients or sums of kernels. It makes no choice, and shares no code with the solver of the JVM.
 */
@NullMarked
package org.geoshepard.core.internal.offload;

import org.jspecify.annotations.NullMarked;
