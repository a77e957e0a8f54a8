/**
 * A Spark job that turns a survey of points, of any size, into a mosaic of DEM tiles.
 *
 * <p>{@link org.geoshepard.spark.Indexer} sorts the points into a paged index beside the output. One task chooses the
 * method from it, and {@link org.geoshepard.spark.MosaicJob} has the tiles fitted from it. Every cell is the one that
 * {@code ReconstructDem} would give, whatever the tile size, the executors or the order of the files. Points pass only
 * through executors, and every file appears whole or not at all.
 */
@NullMarked
package org.geoshepard.spark;

import org.jspecify.annotations.NullMarked;
