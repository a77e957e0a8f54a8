/** The ESRI ASCII grid. */
@NullMarked
package org.geoshepard.io.ascii;

import org.jspecify.annotations.NullMarked;
