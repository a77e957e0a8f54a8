/** What all jobs in one JVM share: settings, threads and the heap. */
@NullMarked
package org.geoshepard.wps.internal.runtime;

import org.jspecify.annotations.NullMarked;
