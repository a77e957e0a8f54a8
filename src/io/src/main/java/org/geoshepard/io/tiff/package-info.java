/** GeoTIFF: any grid of numbers in, and cloud-optimised files out. */
@NullMarked
package org.geoshepard.io.tiff;

import org.jspecify.annotations.NullMarked;
