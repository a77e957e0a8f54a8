/**
 * Data for the benchmarks. Synthetic samples of known surfaces come from fixed seeds, and are the same on every
 * machine.
 */
@NullMarked
package org.geoshepard.bench.data;

import org.jspecify.annotations.NullMarked;
