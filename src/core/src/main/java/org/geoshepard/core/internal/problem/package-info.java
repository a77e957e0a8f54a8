/**
 * What a fit is given: samples, their spacing and constraints, as one immutable
 * {@link org.geoshepard.core.internal.problem.FitProblem}.
 *
 * <p>What is known per sample is a {@linkplain org.geoshepard.core.internal.index.Columns column} of the samples. What
 * is known of the surface is a constraint. Code that refits some of the samples, such as cross-validation, derives its
 * problem from the original one, so that it loses neither.
 */
@NullMarked
package org.geoshepard.core.internal.problem;

import org.jspecify.annotations.NullMarked;
