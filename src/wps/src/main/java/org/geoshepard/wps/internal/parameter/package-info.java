/** Declares the inputs and results of processes, and parses the arguments of a call. */
@NullMarked
package org.geoshepard.wps.internal.parameter;

import org.jspecify.annotations.NullMarked;
