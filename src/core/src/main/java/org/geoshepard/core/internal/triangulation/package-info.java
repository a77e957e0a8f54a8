/**
 * The triangular, tetrahedral and multinode Shepard methods. Each covers the samples with stencils, small sets through which
 * exactly one polynomial passes, and blends the polynomials by the inverse distances to all nodes of their stencils. Stencils
 * may overlap or leave gaps, so each sample can find its own, in parallel.
 *
 * <p>Stencils and their weights depend on positions alone. The cardinal function of a sample is therefore the sum, over the
 * stencils that hold it, of the stencil's share times its Lagrange polynomial for that sample.
 */
@NullMarked
package org.geoshepard.core.internal.triangulation;

import org.jspecify.annotations.NullMarked;
