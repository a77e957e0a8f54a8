package org.geoshepard.wps;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.jspecify.annotations.Nullable;

/**
 * The input {@code verticalScale}, checked.
 *
 * @param factor empty where it is to be chosen from the data
 */
record VerticalScale(OptionalDouble factor) {
    static final String DESCRIPTION =
            "In a volume, the horizontal distance that counts as much as one unit of z, such as"
                    + " 10 for flat layers, or auto to choose it from the data. Default: auto with the method auto, and otherwise 1.";

    static VerticalScale of(@Nullable String text, Method method, Ground.@Nullable Kind kind) {
        if (text == null || text.isBlank()) {
            return new VerticalScale(method.isAuto() ? OptionalDouble.empty() : OptionalDouble.of(1));
        }
        if (kind != Ground.Kind.VOLUME) {
            throw new BadInputException("verticalScale is for volumes. Set space to volume, or leave it out.");
        }
        return new VerticalScale(
                text.strip().equalsIgnoreCase("auto")
                        ? OptionalDouble.empty()
                        : Numbers.positive("verticalScale", text));
    }

    /** The survey with its heights stretched, or as it is if it has none. */
    Survey applyTo(Survey survey, Job job) {
        Samples samples = survey.samples();
        if (!survey.ground().space().isVolume()) {
            return survey;
        }
        job.claim((long) Appetite.SAMPLE * samples.size(), "a stretched copy of the samples");
        double scale = factor.orElseGet(() -> samples.bestVerticalScale(job.part("Choosing a vertical scale", 0, 0.9)));
        if (factor.isEmpty()) {
            job.note("Chose verticalScale %s.", new BigDecimal(scale).toPlainString());
        }
        return new Survey(samples.stretched(scale, job.part(0.9, 1)), survey.ground(), survey.extent());
    }
}
