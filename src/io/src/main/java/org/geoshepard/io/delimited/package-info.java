/**
 * Delimited text: CSV, TSV and XYZ. The reader detects the dialect from the first lines, and rejects a file whose numbers
 * or coordinate columns are ambiguous.
 */
@NullMarked
package org.geoshepard.io.delimited;

import org.jspecify.annotations.NullMarked;
