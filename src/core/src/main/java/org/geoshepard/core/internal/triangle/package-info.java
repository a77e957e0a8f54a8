/**
 * The triangular Shepard method, in the plane and on the sphere: a linear fit on each triangle, blended by the inverse
 * distances to its corners. Triangles may overlap or leave gaps, so each sample can find its own, in parallel.
 */
@NullMarked
package org.geoshepard.core.internal.triangle;

import org.jspecify.annotations.NullMarked;
