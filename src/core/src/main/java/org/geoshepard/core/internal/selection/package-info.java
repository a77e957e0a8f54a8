/** Model selection by cross-validation. */
@NullMarked
package org.geoshepard.core.internal.selection;

import org.jspecify.annotations.NullMarked;
