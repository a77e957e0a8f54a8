/**
 * Cover, fit and blend: the three steps that every method shares.
 *
 * <p>A method covers the samples with small overlapping sets, fits a {@link org.geoshepard.core.internal.engine.Field} on
 * each, and blends the fits with weights that sum to one. The blend inherits what all its fits have in common: if they
 * reproduce planes, or pass through the samples under their weights, so does it.
 *
 * <p>A value depends on its position alone, down to the last bit: not on which other positions are evaluated with it,
 * and not on the number of threads.
 */
@NullMarked
package org.geoshepard.core.internal.blend;

import org.jspecify.annotations.NullMarked;
