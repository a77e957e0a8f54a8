/**
 * The triangles and tetrahedra of the triangular and tetrahedral Shepard methods.
 *
 * <p>They depend on positions alone, and none is degenerate. They need not form a mesh: they may overlap or leave gaps,
 * so each sample can find its own, in parallel.
 */
@NullMarked
package org.geoshepard.core.internal.triangulation;

import org.jspecify.annotations.NullMarked;
