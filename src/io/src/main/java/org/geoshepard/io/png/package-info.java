/**
 * Rasters rendered as PNG images for display, and georeferenced by a sidecar. Cell values cannot be recovered from them.
 */
@NullMarked
package org.geoshepard.io.png;

import org.jspecify.annotations.NullMarked;
