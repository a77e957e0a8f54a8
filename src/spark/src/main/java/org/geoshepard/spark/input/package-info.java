/**
 * Lists the input files and reads them, on the executors, into batches of samples.
 *
 * <p>The driver receives only summaries, from which it judges the CRS, sentinels and stray points as one machine would.
 * A file that cannot be read is reported in a batch instead of failing
 * its task, so that one error message can name several files.
 */
@NullMarked
package org.geoshepard.spark.input;

import org.jspecify.annotations.NullMarked;
