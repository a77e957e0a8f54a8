/**
 * Model selection by cross-validation: the kernel, shape parameter, nugget and anisotropy of a radial fit, the
 * parameters of {@code amls}, and the vertical scale of a volume.
 *
 * <p>Every search is deterministic: it draws no random numbers, and its result does not depend on the number of
 * threads. A <i>trial</i> predicts one held-out sample from some others. A <i>gap</i> is the typical distance from a
 * position to its nearest sample, about half the sample spacing.
 *
 * <p>Where a constant here or in the packages {@code patch} and {@code fit} quotes a change in RMSE, that constant
 * alone was varied in release 0.1.0, and the surface was scored at the check points of the nine accuracy cases in
 * {@code docs/performance.md}. Means are geometric. The <i>small cases</i> are five random subsets of 100 samples from
 * each of the eight larger ones. {@code auto} was developed on these data, so the figures show sensitivity and are not
 * a blind test.
 */
@NullMarked
package org.geoshepard.core.internal.selection;

import org.jspecify.annotations.NullMarked;
