/**
 * Covers: the overlapping patches of a partition of unity, and their weight functions. This is the first of the three
 * steps cover, fit and blend.
 *
 * <p>{@link org.geoshepard.core.internal.cover.AdaptiveCover} uses boxes that adapt to the sample density. The others
 * use balls, one around each sample or each cell of a grid. Distances are Euclidean, so on the sphere they are chords.
 * Balls leave most of space uncovered, so each cover says what applies beyond them. Patches that are adjacent in a list
 * are close in space.
 */
@NullMarked
package org.geoshepard.core.internal.cover;

import org.jspecify.annotations.NullMarked;
