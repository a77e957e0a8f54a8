/** The detection of blunders during a fit. */
@NullMarked
package org.geoshepard.core.internal.robust;

import org.jspecify.annotations.NullMarked;
