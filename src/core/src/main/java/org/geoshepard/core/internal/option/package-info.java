/** The syntax of method strings. */
@NullMarked
package org.geoshepard.core.internal.option;

import org.jspecify.annotations.NullMarked;
