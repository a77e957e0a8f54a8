/**
 * The backend {@code opencl}: local solves, leave-one-out errors and sums of kernels in double precision, through JOCL.
 * After Cavoretto, Schneider and Zulian (2017), <i>OpenCL Based Parallel Algorithm for RBF-PUM Interpolation</i>,
 * doi:10.1007/s10915-017-0431-x.
 *
 * <p>Each call has its own queue and buffers and releases them before it returns, so a fitted surface owns no native
 * memory. The context and the compiled program are created once and kept until the JVM exits.
 */
@NullMarked
package org.geoshepard.core.internal.opencl;

import org.jspecify.annotations.NullMarked;
