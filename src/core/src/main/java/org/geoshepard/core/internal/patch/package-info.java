/**
 * The radial basis function partition of unity method (RBF-PUM), patch by patch: which samples enter each fit, and with
 * which model.
 *
 * <p>A plan makes every choice that needs no linear solve, so the JVM and a device work from the same plans. It depends
 * on the samples and the patch alone.
 */
@NullMarked
package org.geoshepard.core.internal.patch;

import org.jspecify.annotations.NullMarked;
