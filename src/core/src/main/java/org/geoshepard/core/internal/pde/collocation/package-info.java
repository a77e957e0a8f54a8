/**
 * Boundary value problems by collocation. A {@link Scheme} says how the derivatives at each node follow from the unknowns,
 * and {@link Collocation} sets up, solves and checks the equations, the same for every scheme.
 */
@NullMarked
package org.geoshepard.core.internal.pde.collocation;

import org.jspecify.annotations.NullMarked;
