package org.geoshepard.core.internal.method;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.patch.PatchSettings;
import org.geoshepard.core.internal.selection.BufferedCrossValidation;
import org.geoshepard.core.internal.selection.HoldoutDesign;
import org.geoshepard.core.internal.selection.ModelSearch;

/** {@code auto}: {@link RbfPum} with the multiquadric, smoothing and anisotropy that predict left-out samples best.
 *
 * @param leastGap the trials take the gaps round the samples to be at least this wide
 */
public record Auto(OptionalDouble smoothing, OptionalDouble anisotropy, Optional<Boolean> contours, double leastGap)
        implements Interpolator {

    /** The elongation that is tried. Greater ones gained nothing on real terrain. */
    private static final double ELONGATION = 2;

    Auto(Options options) {
        this(RadialOptions.smoothing(options), RadialOptions.anisotropy(options), RadialOptions.contours(options), 0);
    }

    public Auto forGaps(double gap) {
        return new Auto(smoothing, anisotropy, contours, gap);
    }

    @Override
    public Fitted fit(IndexedSamples cloud, Spacing spacing, Job job) {
        Job choosing = job.part("Choosing a kernel", 0, 0.3);
        boolean onContours = contours.orElseGet(() -> HoldoutDesign.lookLikeContours(cloud, spacing));
        BufferedCrossValidation trials =
                BufferedCrossValidation.of(cloud, spacing, onContours, leastGap, choosing.part(0, 0.1));
        RadialModel model =
                new ModelSearch(trials, spacing.typicalGap(), smoothing, onContours).run(choosing.part(0.1, 0.9));
        if (anisotropy.isPresent()) {
            model = model.withAnisotropy(anisotropy.getAsDouble());
        } else if (PatchSettings.of(cloud).triesAnisotropy() && !onContours) {
            // Anisotropy takes five fits per patch. On contours, any kernel drawn out along them looks likely.
            model = trials.best(List.of(model, model.withAnisotropy(ELONGATION)), choosing.part(0.9, 1));
        }
        return RbfPum.fit(cloud, spacing, model, onContours, job.part(0.3, 1));
    }
}
