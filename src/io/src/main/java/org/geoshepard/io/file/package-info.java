/**
 * File access that all formats share: memory limits, encodings, numbers, temporary files and atomic writes. Lengths and
 * offsets in a file are never trusted.
 */
@NullMarked
package org.geoshepard.io.file;

import org.jspecify.annotations.NullMarked;
