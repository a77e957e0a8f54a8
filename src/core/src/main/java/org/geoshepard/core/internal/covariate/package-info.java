/**
 * A linear term in a covariate, around the fit of any method: regression kriging (Hengl, Heuvelink and Rossiter 2007,
 * doi:10.1016/j.cageo.2007.05.001).
 *
 * <p>{@link org.geoshepard.core.internal.covariate.Regression} subtracts the term from the samples, has the method fit
 * the residuals, and adds the term back. The coefficient comes from leave-one-out errors, and not from the values
 * themselves, so that a regional trend which happens to follow the covariate is not taken for its effect.
 *
 * <p>The constants in this package decide the surface of a pinned method string, so they must not change.
 */
@NullMarked
package org.geoshepard.core.internal.covariate;

import org.jspecify.annotations.NullMarked;
