/**
 * Positions, and the spaces they lie in.
 *
 * <p>Every position is a Cartesian triple in ground units: the plane is z = 0, and the sphere lies round the origin.
 * Nearness is straight-line distance in all spaces, so one index and one engine serve them all. The little that
 * differs is in {@link org.geoshepard.core.internal.space.Metric}.
 */
@NullMarked
package org.geoshepard.core.internal.geometry;

import org.jspecify.annotations.NullMarked;
