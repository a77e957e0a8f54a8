/** A linear term in a covariate, around the fit of any method. */
@NullMarked
package org.geoshepard.core.internal.covariate;

import org.jspecify.annotations.NullMarked;
