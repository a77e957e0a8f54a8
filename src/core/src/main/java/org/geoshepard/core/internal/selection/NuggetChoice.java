package org.geoshepard.core.internal.selection;

import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Nugget;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.kernel.Multiquadric;

/** Decides whether the fits of a survey may lower their nugget. They may always raise it, as the conflicts that call for that are too rare for the trials to meet. */
public final class NuggetChoice {
    /** A smaller gain on the trials is as often a loss at check points. */
    private static final double CLEAR_GAIN = 0.995;

    /**
     * Above this nugget, in the terms of {@link Candidate}, the error of the trials is nearly all noise. It then hardly
     * changes when the smoothing erases a small anomaly. Lowering the nugget cuts the RMSE of such surveys by up to a
     * third, and adds up to 6 % if they have no anomaly and noise with heavy tails.
     */
    private static final double MOSTLY_NOISE = 10;

    private NuggetChoice() {}

    /** For an isotropic model that {@link ModelSearch} chose with this typical gap. */
    public static Nugget of(RadialModel model, double gap, BufferedCrossValidation validation, Job job) {
        if (model.kernel() instanceof Multiquadric kernel
                && model.smoothing() > MOSTLY_NOISE * Math.pow(model.shape() * gap, kernel.power())) {
            return Nugget.LOCAL;
        }
        double[] errors = validation.errors(List.of(model.with(Nugget.LOCAL), model.with(Nugget.RAISED)), job);
        return errors[0] < CLEAR_GAIN * errors[1] ? Nugget.LOCAL : Nugget.RAISED;
    }
}
