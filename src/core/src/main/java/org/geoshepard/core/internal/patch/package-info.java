/** Plans the radial fit on each patch of a cover. */
@NullMarked
package org.geoshepard.core.internal.patch;

import org.jspecify.annotations.NullMarked;
