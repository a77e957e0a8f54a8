/** Between GeoTools coverages and the plain rows of cells that raster formats hold. */
@NullMarked
package org.geoshepard.io.raster;

import org.jspecify.annotations.NullMarked;
