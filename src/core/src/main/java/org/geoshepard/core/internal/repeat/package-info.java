/** How much each sample counts: by the number of readings at its station, and by their stated errors. */
@NullMarked
package org.geoshepard.core.internal.repeat;

import org.jspecify.annotations.NullMarked;
