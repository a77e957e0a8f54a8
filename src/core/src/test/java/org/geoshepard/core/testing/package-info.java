/**
 * Helpers that the core's tests share with the benchmarks. The bench module compiles these sources too, so they use no test
 * library and no other test class.
 */
@NullMarked
package org.geoshepard.core.testing;

import org.jspecify.annotations.NullMarked;
