/** What all formats share: limits on reading, text and numbers, and writing a file whole or not at all. */
@NullMarked
package org.geoshepard.io.file;

import org.jspecify.annotations.NullMarked;
