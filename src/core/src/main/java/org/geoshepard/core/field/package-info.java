/**
 * Steady fields, such as water tables, from an outline and the conditions on lines: {@link FieldProblem} states one, and
 * {@link SolvedField} is the answer.
 *
 * <p>Coordinates are metres on a plane. A result does not depend on the order of the lines or on the number of threads. A
 * problem without a unique solution, or one that the nodes do not resolve, is refused with a {@link
 * org.geoshepard.core.BadInputException}.
 */
@NullMarked
package org.geoshepard.core.field;

import org.jspecify.annotations.NullMarked;
