/**
 * Layers stored by column, which every vector reader fills. Columns reserve their memory from the file's
 * {@link org.geoshepard.io.file.Source} as they grow.
 */
@NullMarked
package org.geoshepard.io.table;

import org.jspecify.annotations.NullMarked;
