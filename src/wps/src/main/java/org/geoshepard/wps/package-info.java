/**
 * The GeoServer plugin: stateless GeoTools processes that hand the arithmetic to the core.
 *
 * <p>One binary runs on GeoTools 33 to 35, so nothing here may touch JAI, or a library other than GeoTools and JTS.
 * Numeric inputs are strings, because GeoServer silently turns a mistyped number into the default. Messages avoid
 * apostrophes and angle brackets, which GeoServer escapes twice.
 */
@NullMarked
package org.geoshepard.wps;

import org.jspecify.annotations.NullMarked;
