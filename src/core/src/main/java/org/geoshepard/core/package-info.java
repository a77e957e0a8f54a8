/** What every operation shares: the {@link org.geoshepard.core.Job} it runs in, and the way it refuses input. */
@NullMarked
package org.geoshepard.core;

import org.jspecify.annotations.NullMarked;
