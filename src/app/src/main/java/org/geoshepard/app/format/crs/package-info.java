/** Coordinate reference systems as files spell them. Every one comes out with east before north. */
@NullMarked
package org.geoshepard.app.format.crs;

import org.jspecify.annotations.NullMarked;
