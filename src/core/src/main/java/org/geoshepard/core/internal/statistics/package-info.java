/** Statistics that several packages share. */
@NullMarked
package org.geoshepard.core.internal.statistics;

import org.jspecify.annotations.NullMarked;
