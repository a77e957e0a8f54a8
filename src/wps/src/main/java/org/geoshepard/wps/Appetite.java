package org.geoshepard.wps;

/** How many bytes of heap the parts of a job take. The figures are measured peaks, rounded up. */
final class Appetite {
    private Appetite() {}

    /** Samples with their index. */
    static long ofSamples(long samples) {
        return 80 * samples;
    }

    /** A surface, with the samples that it refers to. */
    static long ofFit(long samples) {
        return 400 * samples;
    }
}
