/** Defines the output grid from the inputs of a request. */
@NullMarked
package org.geoshepard.wps.internal.grid;

import org.jspecify.annotations.NullMarked;
