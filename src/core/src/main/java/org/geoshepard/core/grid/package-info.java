/**
 * North-up rasters in memory, the gridding of surfaces, and void filling.
 *
 * <p>A bounding box gives cell edges, a value belongs to its cell's centre, and rows run from north to south.
 */
@NullMarked
package org.geoshepard.core.grid;

import org.jspecify.annotations.NullMarked;
