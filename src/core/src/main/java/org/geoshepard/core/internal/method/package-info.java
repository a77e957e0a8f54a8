/** The methods, each a choice of cover, fit and blend, and the cross-validation by which they choose their settings. */
@NullMarked
package org.geoshepard.core.internal.method;

import org.jspecify.annotations.NullMarked;
