/**
 * The contract between a file format and the code that uses it. Each format's package has a descriptor that extends
 * {@link org.geoshepard.io.format.Format}, and {@code org.geoshepard.io.Formats} lists them. This package knows no format.
 */
@NullMarked
package org.geoshepard.io.format;

import org.jspecify.annotations.NullMarked;
