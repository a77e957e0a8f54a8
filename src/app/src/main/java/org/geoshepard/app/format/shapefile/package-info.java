/** The ESRI Shapefile of the 1998 technical description, as loose files or in a zip. */
@NullMarked
package org.geoshepard.app.format.shapefile;

import org.jspecify.annotations.NullMarked;
