package org.geoshepard.core.surface;

import org.geoshepard.core.Internal;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.covariate.CovariateTally;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.problem.Covariate;

/**
 * Supplies a surface with its covariate, and then tells the user where that was missing or out of range. It changes
 * nothing for a surface that has none. Threads may share it.
 */
@Internal
public final class CovariateCheck {
    private final Covariate covariate;
    private final CovariateTally tally = new CovariateTally();

    /** For the surfaces of these samples. */
    public CovariateCheck(Samples samples) {
        this.covariate = samples.problem.constraints().covariate();
    }

    /** The surface with the covariate of the raster. */
    public Surface watching(Surface surface) {
        return surface.withCovariate(new CovariateTally.Source(covariate.raster(), tally));
    }

    /**
     * The surface for a place that has a covariate of its own, or else NaN for that of the raster. Its derivatives
     * are those of the raster, and 0 where there is none.
     */
    public Surface watching(Surface surface, double own) {
        return Double.isNaN(own)
                ? watching(surface)
                : surface.withCovariate(new CovariateTally.Source(new Measured(own, covariate.raster()), tally));
    }

    /** The places are named by one word in the plural, such as "cells". */
    public void report(String places, Job job) {
        tally.report(places, job);
    }

    /** The same for a caller that reports missing values itself. */
    public void reportLimits(String places, Job job) {
        tally.reportLimits(places, job);
    }

    private record Measured(double value, ScalarField raster) implements NodalFunction {
        @Override
        public double valueAt(Vector position, Scratch scratch) {
            return value;
        }

        @Override
        public Jet jetAt(Vector position) {
            return raster.jetAt(position).withValue(value);
        }
    }
}
