/**
 * GeoJSON, as in RFC 7946 and in the 2008 specification, which has a {@code crs} member. Coordinates are never reprojected.
 */
@NullMarked
package org.geoshepard.io.geojson;

import org.jspecify.annotations.NullMarked;
