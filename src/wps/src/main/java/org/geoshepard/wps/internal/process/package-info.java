/** Defines a process by its inputs, its result and its body, and runs it for GeoTools or for a Java caller. */
@NullMarked
package org.geoshepard.wps.internal.process;

import org.jspecify.annotations.NullMarked;
