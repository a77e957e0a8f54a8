/**
 * From a polygon and lines as people draw them to the nodes of a boundary value problem: {@link Snapping} puts the lines on
 * the outline or inside it, {@link Walls} joins them up, and {@link Nodes} spreads nodes along and between them.
 *
 * <p>A line inside the domain is a slit with a wall on either side, so every wall has the domain on its left.
 */
@NullMarked
package org.geoshepard.core.internal.pde.boundary;

import org.jspecify.annotations.NullMarked;
