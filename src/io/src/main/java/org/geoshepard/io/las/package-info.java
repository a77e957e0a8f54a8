/**
 * Point clouds in ASPRS LAS 1.0 to 1.4, uncompressed or as LAZ. Points are read in file order, whole or in batches, and
 * filtered by classification. Withheld points are always skipped.
 */
@NullMarked
package org.geoshepard.io.las;

import org.jspecify.annotations.NullMarked;
