/** The inputs {@code timeAttr} and {@code times}: dates as people write them, and the moments that a request wants of a table. */
@NullMarked
package org.geoshepard.wps.internal.time;

import org.jspecify.annotations.NullMarked;
