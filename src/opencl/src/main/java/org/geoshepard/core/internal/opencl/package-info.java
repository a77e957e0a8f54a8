/**
 * The backend {@code opencl}: local solves, leave-one-out errors and sums of kernels in double precision, through JOCL.
 * After Cavoretto, Schneider and Zulian, <i>OpenCL Based Parallel Algorithm for RBF-PUM Interpolation</i>,
 * doi:10.1007/s10915-017-0431-x.
 *
 * <p>Each call has a queue and buffers of its own and releases them before it returns, so a fitted surface owns no native
 * memory. The context and the compiled program are made once and serve until the JVM ends.
 */
@NullMarked
package org.geoshepard.core.internal.opencl;

import org.jspecify.annotations.NullMarked;
