/**
 * Files in and out. Readers give GeoTools feature collections, as GeoServer's stores do, and name the file and line of
 * anything that they cannot read for certain. An output appears whole or not at all.
 */
@NullMarked
package org.geoshepard.io;

import org.jspecify.annotations.NullMarked;
