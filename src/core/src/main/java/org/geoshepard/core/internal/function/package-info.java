/**
 * Scalar functions of position: local fits, weights and whole surfaces are all a
 * {@link org.geoshepard.core.internal.function.ScalarField}.
 *
 * <p>A field is immutable and gives exact first and second derivatives. Mutable working storage is passed in, one set
 * for each thread.
 */
@NullMarked
package org.geoshepard.core.internal.function;

import org.jspecify.annotations.NullMarked;
