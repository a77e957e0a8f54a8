/** Scalar functions of position, which fits, weights and whole surfaces all are. */
@NullMarked
package org.geoshepard.core.internal.function;

import org.jspecify.annotations.NullMarked;
