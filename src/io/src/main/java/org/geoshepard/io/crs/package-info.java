/** Coordinate reference systems as files spell them. Every one comes out with east before north. */
@NullMarked
package org.geoshepard.io.crs;

import org.jspecify.annotations.NullMarked;
