/** Dense and sparse linear solvers. */
@NullMarked
package org.geoshepard.core.internal.linalg;

import org.jspecify.annotations.NullMarked;
