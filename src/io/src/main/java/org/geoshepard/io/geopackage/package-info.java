/** Tables of features in an OGC GeoPackage. */
@NullMarked
package org.geoshepard.io.geopackage;

import org.jspecify.annotations.NullMarked;
