/**
 * Feature tables in an OGC GeoPackage. Tiles and the extension for non-linear geometries are not supported. Inputs are
 * opened read-only, and their schema is not trusted.
 */
@NullMarked
package org.geoshepard.io.geopackage;

import org.jspecify.annotations.NullMarked;
