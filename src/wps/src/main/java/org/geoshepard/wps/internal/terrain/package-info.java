/** The inputs that the terrain and drainage processes share. */
@NullMarked
package org.geoshepard.wps.internal.terrain;

import org.jspecify.annotations.NullMarked;
