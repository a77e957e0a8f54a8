/** Repeated measurements at one station. */
@NullMarked
package org.geoshepard.core.internal.repeat;

import org.jspecify.annotations.NullMarked;
