package org.geoshepard.server;

import java.time.Duration;

/**
 * The endpoint's resource limits.
 *
 * @param bodyBytes the maximum size of a request body
 * @param chainDepth the maximum nesting of processes in one request
 * @param queuedJobs the maximum number of queued jobs
 * @param storedBytes the maximum total size of stored results
 * @param keep how long a result is stored
 */
public record Limits(long bodyBytes, int chainDepth, int queuedJobs, long storedBytes, Duration keep) {
    public static final Limits DEFAULT = new Limits(512L << 20, 16, 64, 4096L << 20, Duration.ofMinutes(20));
}
