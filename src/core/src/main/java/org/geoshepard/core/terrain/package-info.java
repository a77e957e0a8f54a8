/**
 * Elevation grids on the ground, and their local shape.
 *
 * <p>Lengths are metres, x runs east and y north. Nothing here changes a grid that it is given.
 */
@NullMarked
package org.geoshepard.core.terrain;

import org.jspecify.annotations.NullMarked;
