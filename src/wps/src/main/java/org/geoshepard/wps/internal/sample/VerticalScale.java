package org.geoshepard.wps.internal.sample;

import java.math.BigDecimal;
import java.util.OptionalDouble;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.jspecify.annotations.Nullable;

/**
 * The input {@code verticalScale}, checked.
 *
 * @param factor empty where it is to be chosen from the data
 */
public record VerticalScale(OptionalDouble factor) {
    public static final String DESCRIPTION =
            "In a volume, the horizontal distance that counts as much as one unit of z, such as"
                    + " 10 for flat layers, or auto to choose it from the data. Default: auto with the method auto, and otherwise 1.";

    public static VerticalScale of(@Nullable String text, Method method, WorkingCrs.@Nullable Kind kind) {
        if (text == null || text.isBlank()) {
            return new VerticalScale(method.isAuto() ? OptionalDouble.empty() : OptionalDouble.of(1));
        }
        if (kind != WorkingCrs.Kind.VOLUME) {
            throw new BadInputException("verticalScale is for volumes. Set space to volume, or leave it out.");
        }
        return new VerticalScale(
                text.strip().equalsIgnoreCase("auto")
                        ? OptionalDouble.empty()
                        : Numbers.positive("verticalScale", text));
    }

    /** The survey with its heights stretched, or as it is if it has none. */
    public SampleLayer applyTo(SampleLayer survey, Job job) {
        Samples samples = survey.samples();
        if (!survey.ground().space().isVolume()) {
            return survey;
        }
        job.claim((long) MemoryEstimates.SAMPLE * samples.size(), "a stretched copy of the samples");
        double scale = factor.orElseGet(() -> samples.bestVerticalScale(job.part("Choosing a vertical scale", 0, 0.9)));
        if (factor.isEmpty()) {
            job.note("Chose verticalScale %s.", new BigDecimal(scale).toPlainString());
        }
        return new SampleLayer(samples.stretched(scale, job.part(0.9, 1)), survey.ground(), survey.extent());
    }
}
