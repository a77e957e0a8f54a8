/**
 * What raster formats share: cells with their metadata, sidecars, and mosaics of tiles. Where a file and its sidecars
 * disagree, GDAL is the reference. A raster may be read in any orientation, but only written north-up.
 */
@NullMarked
package org.geoshepard.io.raster;

import org.jspecify.annotations.NullMarked;
