/** Bounds on the values of a surface. */
@NullMarked
package org.geoshepard.core.internal.bound;

import org.jspecify.annotations.NullMarked;
