/** Rasters. A box gives the cells' edges, a value belongs to its cell's centre, and rows run from north to south. */
@NullMarked
package org.geoshepard.core.grid;

import org.jspecify.annotations.NullMarked;
