/**
 * The height files of the Shuttle Radar Topography Mission (SRTM), which NASADEM and others also use.
 */
@NullMarked
package org.geoshepard.io.hgt;

import org.jspecify.annotations.NullMarked;
