/**
 * Samples in a canonical order, and searches among them.
 *
 * <p>Space is split recursively at the midpoint of its longest axis, starting from a box that depends only on the
 * samples' extent. The order of the samples, the k-d tree and the adaptive cover all follow these splits. They
 * therefore adapt to clusters and tracks, and none of them depends on the order of the input.
 *
 * <p>Samples too many for one machine are partitioned by {@link org.geoshepard.core.internal.index.Shards}, and their
 * tree is stored in pages. A {@link org.geoshepard.core.internal.index.PagedIndex} reads those that a search reaches.
 * It is node for node the tree of the whole survey, so every search has the same result. The paged classes share this
 * package because they build and extend the tree's nodes, which nothing outside it may see.
 */
@NullMarked
package org.geoshepard.core.internal.index;

import org.jspecify.annotations.NullMarked;
