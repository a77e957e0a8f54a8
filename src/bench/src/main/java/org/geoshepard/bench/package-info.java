/**
 * The benchmarks behind {@code ./shepard bench}. Each part makes its own data from a fixed seed and prints Markdown tables.
 * Times drift between machines and hours, so only ratios from one run mean much.
 */
@NullMarked
package org.geoshepard.bench;

import org.jspecify.annotations.NullMarked;
