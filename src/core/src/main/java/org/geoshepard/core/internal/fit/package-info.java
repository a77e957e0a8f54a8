/**
 * Local fits: a polynomial, or a sum of radial kernels and a plane, through or near a few dozen samples.
 *
 * <p>A fit exists for any set of distinct samples. Planes are reproduced as far as the samples span them; across a
 * straight track, the plane is level.
 */
@NullMarked
package org.geoshepard.core.internal.fit;

import org.jspecify.annotations.NullMarked;
