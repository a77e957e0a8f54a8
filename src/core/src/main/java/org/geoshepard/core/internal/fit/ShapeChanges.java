package org.geoshepard.core.internal.fit;

import java.util.concurrent.atomic.LongAdder;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;

/**
 * Counts the local fits whose shape parameter a {@link RadialFitter} had to increase, and tells the user. The fitters of
 * all threads share one.
 */
public final class ShapeChanges {

    private final LongAdder changed = new LongAdder();
    private final LongAdder inexact = new LongAdder();

    private volatile boolean hasOverflowed;

    void overflow() {
        hasOverflowed = true;
    }

    void add(boolean interpolates) {
        changed.increment();
        inexact.add(interpolates ? 0 : 1);
    }

    /**
     * The sentences hold no counts, so that those of many folds, zones or tiles are one.
     *
     * @param isGiven whether the method string fixed the shape parameter, so that the user expects exactly that
     * @throws BadInputException if a fit overflowed, as it would give no values
     */
    public void report(boolean isGiven, Job job) {
        if (hasOverflowed) {
            throw new BadInputException("The fit overflows. Give the method a smaller shape or smoothing.");
        }
        if (changed.sum() == 0) {
            return;
        }
        job.count("fitsWithChangedShape", changed.sum());
        if (isGiven) {
            job.warn(
                    "The given shape parameter makes some local fits too ill-conditioned to pass through their samples, so it"
                            + " was increased in those. Give a larger shape, or some smoothing, to have one value throughout.");
        } else {
            job.note("The shape parameter was increased in some local fits, which were ill-conditioned.");
        }
        if (inexact.sum() > 0) {
            job.count("inexactFits", inexact.sum());
            job.warn(
                    "Some local fits miss their samples even with a far larger shape parameter. Check the shape and power of"
                            + " the method, or give some smoothing if samples almost coincide.");
        }
    }
}
