/**
 * Files that GeoShepard does not read itself. Any reader rejects one with the name of its format and the command that converts
 * it. Only the command line goes on to run that command.
 */
@NullMarked
package org.geoshepard.io.gdal;

import org.jspecify.annotations.NullMarked;
