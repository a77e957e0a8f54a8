/** The hot loops under JMH, which compiles this package a second time to generate its harness. */
@NullMarked
package org.geoshepard.bench.kernel;

import org.jspecify.annotations.NullMarked;
