/**
 * Where water goes on a DEM. {@link org.geoshepard.core.drainage.Drainage} is the way in.
 *
 * <p>Any DEM is legal, with pits, flats and holes. For every result:
 *
 * <ul>
 *   <li>Cells have eight neighbours. Water leaves over the grid's edges and into NoData, and every cell drains there.
 *   <li>No height is changed by an increment to make it drain, and the caller's grid is never changed.
 *   <li>Lengths are metres and areas square metres on the ground, and places are in the grid's coordinates.
 *   <li>The number of threads makes no difference, and nothing recurses.
 * </ul>
 */
@NullMarked
package org.geoshepard.core.drainage;

import org.jspecify.annotations.NullMarked;
