/**
 * GDAL's virtual raster (VRT), as a mosaic of local files whose cells are copied one for one. Whatever else could change a
 * value is refused by name.
 */
@NullMarked
package org.geoshepard.io.vrt;

import org.jspecify.annotations.NullMarked;
