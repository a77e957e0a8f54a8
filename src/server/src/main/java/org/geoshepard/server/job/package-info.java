/**
 * The life cycle of an Execute request: queued, running, finished, and at last dismissed or expired.
 *
 * <p>The queue and the stored results are bounded. A job owns a temporary folder, which is deleted once the job has failed
 * or been removed, but never while it runs.
 */
@NullMarked
package org.geoshepard.server.job;

import org.jspecify.annotations.NullMarked;
