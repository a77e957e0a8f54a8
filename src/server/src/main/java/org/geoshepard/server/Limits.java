package org.geoshepard.server;

import java.time.Duration;

/**
 * What the endpoint takes on.
 *
 * @param bodyBytes the size of a request
 * @param chainDepth how many processes may be nested in one request
 * @param queuedJobs how many jobs may wait for a turn
 * @param storedBytes the size of all results that wait to be fetched
 * @param keep how long a result waits to be fetched
 */
public record Limits(long bodyBytes, int chainDepth, int queuedJobs, long storedBytes, Duration keep) {
    public static final Limits DEFAULT = new Limits(512L << 20, 16, 64, 4096L << 20, Duration.ofMinutes(20));
}
