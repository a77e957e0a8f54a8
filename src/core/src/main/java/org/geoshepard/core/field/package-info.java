/**
 * Steady-state boundary value problems, such as water tables, from a polygon and conditions on lines: {@link
 * FieldProblem} defines one, and {@link SolvedField} is its solution.
 *
 * <p>Coordinates are metres on a plane. A result does not depend on the order of the lines or on the number of threads.
 * A problem that has no unique solution, or that the nodes do not resolve, is rejected with a {@link
 * org.geoshepard.core.BadInputException}.
 */
@NullMarked
package org.geoshepard.core.field;

import org.jspecify.annotations.NullMarked;
