/**
 * DEMs with ground cell sizes, and their slope, aspect, curvature and hillshade.
 *
 * <p>Lengths are metres, x runs east and y north. No input grid is modified.
 */
@NullMarked
package org.geoshepard.core.terrain;

import org.jspecify.annotations.NullMarked;
