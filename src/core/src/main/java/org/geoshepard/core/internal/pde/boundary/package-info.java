/**
 * The geometry of a boundary value problem, from a polygon and digitised lines to nodes: {@link BoundarySnapper} snaps
 * the lines to the boundary or keeps them inside, {@link BoundarySegments} joins them, and {@link Nodes} places nodes
 * along and between them.
 *
 * <p>A line inside the domain is a slit with a segment on each side, so every segment has the domain on its left. The
 * sensitivity runs that constants cite are described in {@code org.geoshepard.core.internal.pde.collocation}.
 */
@NullMarked
package org.geoshepard.core.internal.pde.boundary;

import org.jspecify.annotations.NullMarked;
