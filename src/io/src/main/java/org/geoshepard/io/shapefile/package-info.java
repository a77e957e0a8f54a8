/** The ESRI Shapefile of the 1998 technical description, as loose files or in a zip. */
@NullMarked
package org.geoshepard.io.shapefile;

import org.jspecify.annotations.NullMarked;
