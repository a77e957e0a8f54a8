package org.geoshepard.core.internal.repeat;

import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * A model, and the microscale variation with which it was chosen.
 *
 * @param microscale as in {@link org.geoshepard.core.internal.index.Weighting}
 */
record WeightedModel(RadialModel model, double microscale) {

    /** The problem with the weights that some microscale variation leaves. */
    static FitProblem withMicroscale(FitProblem problem, double microscale) {
        return microscale == 0
                ? problem
                : new FitProblem(
                        problem.samples().reweighted(weighting -> weighting.withMicroscale(microscale)),
                        problem.spacing(),
                        problem.constraints());
    }

    /** The samples of a problem, as this model weights them. */
    IndexedSamples samplesOf(FitProblem problem) {
        return withMicroscale(problem, microscale).samples();
    }
}
