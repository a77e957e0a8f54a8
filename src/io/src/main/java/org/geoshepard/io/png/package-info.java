/** Rasters drawn for looking at. */
@NullMarked
package org.geoshepard.io.png;

import org.jspecify.annotations.NullMarked;
