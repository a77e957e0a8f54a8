/**
 * The benchmarks behind {@code ./shepard bench}. Each part generates its data from a fixed seed and prints Markdown
 * tables. Times vary between machines and runs, so compare only ratios from one run.
 */
@NullMarked
package org.geoshepard.bench;

import org.jspecify.annotations.NullMarked;
