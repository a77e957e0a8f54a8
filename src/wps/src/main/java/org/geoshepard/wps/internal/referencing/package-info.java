/** Coordinate reference systems: axis order, units, reprojection and the space in which a surface is fitted. */
@NullMarked
package org.geoshepard.wps.internal.referencing;

import org.jspecify.annotations.NullMarked;
