/**
 * Converts between GeoTools coverages and the rows of cells that raster formats store. A raster may be read in any
 * orientation, but only written north-up.
 */
@NullMarked
package org.geoshepard.io.raster;

import org.jspecify.annotations.NullMarked;
