/**
 * Polygons on the sphere. Their edges are straight in longitude and latitude, as in every GIS, so that a band of
 * latitude needs only four corners.
 */
@NullMarked
package org.geoshepard.core.internal.zone;

import org.jspecify.annotations.NullMarked;
