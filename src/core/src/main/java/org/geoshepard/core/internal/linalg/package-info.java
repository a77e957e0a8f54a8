/**
 * Dense and sparse linear solvers. They know nothing of geometry.
 *
 * <p>No solver throws on a singular matrix. The dense ones set the undetermined unknowns to 0, and the sparse one
 * returns values that are not finite.
 */
@NullMarked
package org.geoshepard.core.internal.linalg;

import org.jspecify.annotations.NullMarked;
