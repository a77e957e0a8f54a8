/** GeoJSON of RFC 7946, and of the 2008 specification that has a {@code crs} member. */
@NullMarked
package org.geoshepard.io.geojson;

import org.jspecify.annotations.NullMarked;
