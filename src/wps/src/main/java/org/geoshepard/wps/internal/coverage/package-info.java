/** Converts between GeoTools coverages and the grids of the core. */
@NullMarked
package org.geoshepard.wps.internal.coverage;

import org.jspecify.annotations.NullMarked;
