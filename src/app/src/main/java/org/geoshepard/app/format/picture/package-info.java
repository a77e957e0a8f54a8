/** Rasters drawn for looking at. */
@NullMarked
package org.geoshepard.app.format.picture;

import org.jspecify.annotations.NullMarked;
