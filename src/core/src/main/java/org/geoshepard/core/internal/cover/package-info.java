/**
 * Covers of balls: one round each sample, or one round each cell of a grid. Distances in them are straight lines, on the
 * sphere too. Balls leave most of space uncovered, so each cover says what holds beyond them.
 */
@NullMarked
package org.geoshepard.core.internal.cover;

import org.jspecify.annotations.NullMarked;
