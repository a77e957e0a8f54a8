/** The programs round the processes: a command line, and an endpoint for trying requests without a GeoServer. */
@NullMarked
package org.geoshepard.app;

import org.jspecify.annotations.NullMarked;
