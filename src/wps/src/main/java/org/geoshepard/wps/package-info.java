/**
 * The GeoServer plugin: stateless GeoTools processes that delegate the numerics to the core. Each class defines one
 * process, and ends with its released positional {@code execute} method, which takes no new inputs.
 *
 * <p>One binary runs on GeoTools 33 to 35, so nothing here may touch JAI, or a library other than GeoTools and JTS.
 * Messages avoid
 * apostrophes and angle brackets, which GeoServer escapes twice.
 */
@NullMarked
package org.geoshepard.wps;

import org.jspecify.annotations.NullMarked;
