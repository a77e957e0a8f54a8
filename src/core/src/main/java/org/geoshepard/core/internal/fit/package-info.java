/**
 * Local fits: a polynomial, or a sum of radial kernels and a linear trend, that interpolates or smooths a few dozen
 * samples. This is the second of the three steps cover, fit and blend.
 *
 * <p>A fit exists for any set of distinct samples. Planes are reproduced in the directions that the samples span;
 * across a straight track, the trend has no slope. Fits are immutable, but most fitters reuse work arrays and serve one
 * thread.
 */
@NullMarked
package org.geoshepard.core.internal.fit;

import org.jspecify.annotations.NullMarked;
