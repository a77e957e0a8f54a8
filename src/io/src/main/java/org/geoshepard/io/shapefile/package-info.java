/**
 * The Shapefile of ESRI's technical description (1998), as separate files or in a zip. Z values are kept and measures are
 * dropped. Only the main file is required.
 */
@NullMarked
package org.geoshepard.io.shapefile;

import org.jspecify.annotations.NullMarked;
