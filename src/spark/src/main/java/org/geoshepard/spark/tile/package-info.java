/**
 * Interpolates tiles from the index, and writes them as GeoTIFFs under a VRT, with checkpoints for reruns.
 *
 * <p>A cell's value does not depend on the tile size or on how a tile is split among tasks. A tile that is all NoData has
 * no file.
 */
@NullMarked
package org.geoshepard.spark.tile;

import org.jspecify.annotations.NullMarked;
