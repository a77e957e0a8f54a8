/**
 * Readings of several moments: estimates for the stations that a moment lacks, and a kernel that keeps them. An estimate
 * uses only the other stations of its moment, so a reading that is held out does not reach its own prediction.
 */
@NullMarked
package org.geoshepard.core.internal.time;

import org.jspecify.annotations.NullMarked;
