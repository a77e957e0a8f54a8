/** Layers held as columns, which every reader of features fills. */
@NullMarked
package org.geoshepard.io.table;

import org.jspecify.annotations.NullMarked;
