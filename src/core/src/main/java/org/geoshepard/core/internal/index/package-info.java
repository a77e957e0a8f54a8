/**
 * Samples in a canonical order, and searches among them.
 *
 * <p>Space is halved again and again along its longest axis, starting from a box that only the samples' extent
 * decides. The order of the samples, the index and the adaptive cover all follow these halvings. They therefore adapt to
 * clusters and tracks, and none of them depends on the order in which the samples arrived.
 */
@NullMarked
package org.geoshepard.core.internal.index;

import org.jspecify.annotations.NullMarked;
