/**
 * Reads and writes layers as files, in the formats that {@link org.geoshepard.io.Formats} lists. Readers return GeoTools
 * feature collections and coverages, as GeoServer's stores do. They reject ambiguous or corrupt content with an error that
 * names the file and, in text, the line. Outputs are written atomically.
 */
@NullMarked
package org.geoshepard.io;

import org.jspecify.annotations.NullMarked;
