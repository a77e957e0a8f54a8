/**
 * Cross-validation of any method, and what follows from it: outliers and expected errors.
 * {@link org.geoshepard.core.internal.validation.Folds} partitions the samples,
 * {@link org.geoshepard.core.internal.validation.Residuals} refits without each fold, and the other classes analyse the
 * residuals. Nothing here is random or depends on the order of the input.
 */
@NullMarked
package org.geoshepard.core.internal.validation;

import org.jspecify.annotations.NullMarked;
