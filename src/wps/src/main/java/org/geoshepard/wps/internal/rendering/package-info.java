/** Runs a process as a rendering transformation, with fits cached across tiles. */
@NullMarked
package org.geoshepard.wps.internal.rendering;

import org.jspecify.annotations.NullMarked;
