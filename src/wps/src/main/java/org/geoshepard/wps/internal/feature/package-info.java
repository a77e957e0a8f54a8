/** Reads auxiliary vector layers, and builds vector results. */
@NullMarked
package org.geoshepard.wps.internal.feature;

import org.jspecify.annotations.NullMarked;
