/**
 * Coordinate reference systems as files store them: EPSG codes, well-known text (WKT) and {@code .prj} files. Every decoded
 * CRS has easting or longitude first.
 */
@NullMarked
package org.geoshepard.io.crs;

import org.jspecify.annotations.NullMarked;
