/** Between GeoTools coverages and the plain rows of cells that raster formats hold. */
@NullMarked
package org.geoshepard.app.format.raster;

import org.jspecify.annotations.NullMarked;
