/**
 * Blends: weighted means of local fits, whose normalised weights are a partition of unity (Shepard 1968; Fasshauer
 * 2007, chapter 29). This is the last of the three steps cover, fit and blend.
 *
 * <p>A blend inherits what all its fits have in common: if they reproduce planes, or interpolate the samples in the
 * support of their weights, so does it.
 *
 * <p>A value depends on its position alone, down to the last bit: not on which other positions are evaluated with it,
 * and not on the number of threads.
 */
@NullMarked
package org.geoshepard.core.internal.blend;

import org.jspecify.annotations.NullMarked;
