/**
 * Positions, and the spaces they lie in.
 *
 * <p>Every position is a Cartesian triple in ground units: the plane is z = 0, and the sphere is centred on the origin.
 * Neighbours are ranked by Euclidean distance in all spaces, so one index and one engine serve them all. A
 * {@link org.geoshepard.core.internal.geometry.Metric} identifies the space.
 */
@NullMarked
package org.geoshepard.core.internal.geometry;

import org.jspecify.annotations.NullMarked;
