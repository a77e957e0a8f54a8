/**
 * Samples in a canonical order, and searches among them.
 *
 * <p>Space is halved again and again along its longest axis, starting from a box that only the samples' extent
 * decides. The order of the samples, the index and the adaptive cover all follow these halvings. They therefore adapt to
 * clusters and tracks, and none of them depends on the order in which the samples arrived.
 *
 * <p>Samples that fit no one machine are parted among cells by {@link org.geoshepard.core.internal.index.Shards}, and
 * their tree is stored in pages. A {@link org.geoshepard.core.internal.index.PagedCloud} reads those that a search
 * reaches. It is node for node the tree of the whole, so every search has the same answer.
 */
@NullMarked
package org.geoshepard.core.internal.index;

import org.jspecify.annotations.NullMarked;
