/**
 * Builds and stores the spatial index of a survey, and opens it in tasks.
 *
 * <p>A surface fitted from the index does not depend on how the samples are ordered or divided among files. A stored
 * index is reused only if its key matches and none of its page files is missing or has changed length.
 */
@NullMarked
package org.geoshepard.spark.index;

import org.jspecify.annotations.NullMarked;
