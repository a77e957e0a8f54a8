/**
 * Scattered data interpolation: from samples to a surface.
 *
 * <pre>{@code
 * Samples samples = Samples.in(Space.PLANE).add(0, 0, 10).add(100, 0, 12).add(0, 100, 17).build(job);
 * Surface surface = Method.parse("auto").fit(samples, job);
 * double height = surface.valueAt(30, 30);
 * }</pre>
 *
 * <p>Any set of one or more finite samples is legal: clustered, collinear or duplicated. A surface depends on the samples
 * and the method alone, and not on the samples' order, the number of threads or where it is evaluated.
 */
@NullMarked
package org.geoshepard.core.surface;

import org.jspecify.annotations.NullMarked;
