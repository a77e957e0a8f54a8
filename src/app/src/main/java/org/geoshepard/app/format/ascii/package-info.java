/** The ESRI ASCII grid. */
@NullMarked
package org.geoshepard.app.format.ascii;

import org.jspecify.annotations.NullMarked;
