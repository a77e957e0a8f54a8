/**
 * A Spark job that turns a survey of points, of any size, into a mosaic of DEM tiles.
 *
 * <p>{@link org.geoshepard.spark.MosaicJob} has the points sorted into a paged index beside the output, selects the method
 * in one task, and has the tiles interpolated from the index. Every cell equals that of {@code ReconstructDem}, whatever
 * the tile size, the executors or the order of the files. The driver holds only a subsample of the points.
 *
 * <p>{@link org.geoshepard.spark.SparkDem} is the entry point. The sub-packages are internal, and each depends only on
 * those to its right:
 *
 * <pre>tile -> index -> input -> fs, runtime</pre>
 */
@NullMarked
package org.geoshepard.spark;

import org.jspecify.annotations.NullMarked;
