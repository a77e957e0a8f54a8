/**
 * Files on Hadoop's file systems: paths, writing by rename, local copies, and the keys that detect stale files.
 *
 * <p>No partial file appears under its final name. Replacing a file is atomic only on the local file system.
 */
@NullMarked
package org.geoshepard.spark.fs;

import org.jspecify.annotations.NullMarked;
