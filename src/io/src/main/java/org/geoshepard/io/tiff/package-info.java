/**
 * GeoTIFF. The reader takes TIFF 6.0 and BigTIFF with integer or floating-point samples, and returns floats. The writer
 * produces Cloud Optimized GeoTIFF (COG). An IFD is an image file directory, and a block is a strip or a tile.
 */
@NullMarked
package org.geoshepard.io.tiff;

import org.jspecify.annotations.NullMarked;
