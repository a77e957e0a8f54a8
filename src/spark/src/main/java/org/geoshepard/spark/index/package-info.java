/**
 * Builds and stores the spatial index of a survey, and opens it in tasks.
 *
 * <p>The index does not depend on the order or the splitting of the input files in any way that changes a surface. A
 * stored index is reused only if its key matches and none of its page files is missing or has changed length.
 */
@NullMarked
package org.geoshepard.spark.index;

import org.jspecify.annotations.NullMarked;
