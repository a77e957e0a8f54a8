package org.geoshepard.core.surface;

/**
 * One step on the way from cell centres to places on a surface: a change of coordinates, or a limit on where values
 * are wanted. Threads call it at the same time.
 */
@FunctionalInterface
public interface Locator {

    Locator IDENTITY = (x, y) -> {};

    /** Rewrites a batch of coordinates in place. NaN in {@code x} marks a place that gets no value, and must stay. */
    void locate(double[] x, double[] y);

    default Locator andThen(Locator next) {
        return (x, y) -> {
            locate(x, y);
            next.locate(x, y);
        };
    }
}
