package org.geoshepard.core.internal.problem;

import java.util.Optional;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.ScalarField;

/**
 * What is known of a covariate besides its column in the samples.
 *
 * @param raster its value anywhere, and NaN where that is not known
 * @param cellSize that of the raster in ground units, or infinite if there is none
 * @param ofSurvey the term of a larger survey, if the samples are a part of it that is fitted on its own
 */
public record Covariate(ScalarField raster, double cellSize, Optional<Term> ofSurvey) {
    public static final Covariate NONE =
            new Covariate(new NodalFunction.Constant(Double.NaN), Double.POSITIVE_INFINITY, Optional.empty());

    /** A coefficient, and the limits within which the covariate is held. They may be infinite. */
    public record Term(double coefficient, Limits limits) {
        public static final Term NONE = new Term(0, new Limits(0, 0));
    }

    /** The range of the covariate over which a term is linear. Beyond it, the term stays as it is at the limit. */
    public record Limits(double min, double max) {
        /** NaN stays NaN. */
        public double clamp(double covariate) {
            return Math.max(min, Math.min(max, covariate));
        }
    }
}
