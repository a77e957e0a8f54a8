/**
 * What code needs to run in any JVM of a Spark job, driver or executor: an initialised GeoTools, and values that cannot be
 * serialized. All of it is thread-safe.
 */
@NullMarked
package org.geoshepard.spark.runtime;

import org.jspecify.annotations.NullMarked;
