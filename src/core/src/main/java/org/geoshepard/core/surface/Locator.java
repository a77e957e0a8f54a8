package org.geoshepard.core.surface;

/**
 * One step from cell centres to locations on a surface: a coordinate transformation or a mask. Threads call it
 * concurrently.
 */
@FunctionalInterface
public interface Locator {

    Locator IDENTITY = (x, y) -> {};

    /** Rewrites a batch of coordinates in place. NaN in {@code x} marks a masked location, and must be preserved. */
    void locate(double[] x, double[] y);

    default Locator andThen(Locator next) {
        return (x, y) -> {
            locate(x, y);
            next.locate(x, y);
        };
    }
}
