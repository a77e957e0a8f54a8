/** Tables of features in an OGC GeoPackage. */
@NullMarked
package org.geoshepard.app.format.geopackage;

import org.jspecify.annotations.NullMarked;
