/**
 * Boundary value problems by meshfree collocation. A {@link Scheme} expresses the derivatives at each node in terms of
 * the unknowns, and {@link Collocation} assembles, solves and checks the equations, in the same way for every scheme.
 *
 * <p>The sensitivity runs that constants cite change one constant at a time, with the method {@code multinode}. They
 * compare the RMSE on four of the tests' {@code KnownProblem}s, each at one spacing (Motz 0.06, annulus 0.08, L shape
 * 0.1, Helmholtz 0.05), and check that the jagged strip of {@code FieldProblemTest} still solves. They show how much a
 * value matters, not that it is optimal.
 */
@NullMarked
package org.geoshepard.core.internal.pde.collocation;

import org.jspecify.annotations.NullMarked;
