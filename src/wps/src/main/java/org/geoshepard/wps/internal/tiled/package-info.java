/** The steps of {@code ReconstructDem} for a survey that is read in parts and gridded in tiles. */
@NullMarked
package org.geoshepard.wps.internal.tiled;

import org.jspecify.annotations.NullMarked;
