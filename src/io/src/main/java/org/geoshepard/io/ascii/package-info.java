/**
 * The ESRI ASCII grid: a header of keywords, and then one band from north to south. The CRS is in a {@code .prj} sidecar.
 */
@NullMarked
package org.geoshepard.io.ascii;

import org.jspecify.annotations.NullMarked;
