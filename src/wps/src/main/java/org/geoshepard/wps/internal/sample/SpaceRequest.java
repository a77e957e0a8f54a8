package org.geoshepard.wps.internal.sample;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;

/**
 * The inputs that choose the space of a fit, resolved.
 *
 * @param kind empty for the plane or the sphere, whichever suits the CRS
 * @param verticalScale the vertical anisotropy of a volume, or empty to choose it by cross-validation
 */
public record SpaceRequest(Optional<WorkingCrs.Kind> kind, Optional<Double> verticalScale) {
    public static final Input<Optional<WorkingCrs.Kind>> SPACE = Input.of(
                    "space", "Space", ValueType.choiceOf(WorkingCrs.Kind.class))
            .help("plane, sphere, or volume to take z as a third coordinate.")
            .optional("the plane in a projection that is true to scale, and otherwise the sphere");

    /** The inner value is empty for {@code auto}. */
    public static final Input<Optional<Optional<Double>>> VERTICAL_SCALE = Input.of(
                    "verticalScale",
                    "Vertical scale",
                    ValueType.literal("positive number or auto", SpaceRequest::parseScale))
            .help(
                    "The vertical anisotropy of a volume: the horizontal distance that is equivalent to one unit of z, such as"
                            + " 10 for flat strata, or auto to choose it from the data.")
            .optional("auto with the method auto, and otherwise 1");

    public static final List<Input<?>> GROUP = List.of(SPACE, VERTICAL_SCALE);

    private static Optional<Double> parseScale(String input, String text) {
        return text.strip().equalsIgnoreCase("auto") ? Optional.empty() : Optional.of(Numbers.positive(input, text));
    }

    public static SpaceRequest of(Arguments arguments) {
        SpaceRequest request = new SpaceRequest(arguments.get(SPACE), scaleOf(arguments));
        if (arguments.has(VERTICAL_SCALE) && !request.isVolume()) {
            throw new BadInputException("verticalScale is for volumes. Set space to volume, or omit it.");
        }
        return request;
    }

    /** For a process that always works in a volume. */
    public static SpaceRequest volume(Arguments arguments) {
        return new SpaceRequest(Optional.of(WorkingCrs.Kind.VOLUME), scaleOf(arguments));
    }

    private static Optional<Double> scaleOf(Arguments arguments) {
        return arguments
                .get(VERTICAL_SCALE)
                .orElse(arguments.get(SampleInputs.METHOD).isAuto() ? Optional.empty() : Optional.of(1.0));
    }

    public boolean isVolume() {
        return kind.equals(Optional.of(WorkingCrs.Kind.VOLUME));
    }

    /** The layer with z multiplied by the vertical scale. One that is not a volume is returned as it is. */
    public SampleLayer scale(SampleLayer data, Job job) {
        if (!isVolume()) {
            return data;
        }
        Samples samples = data.samples();
        job.claim((long) MemoryEstimates.SAMPLE * samples.size(), "a scaled copy of the samples");
        double scale =
                verticalScale.orElseGet(() -> samples.bestVerticalScale(job.part("Choosing a vertical scale", 0, 0.9)));
        if (verticalScale.isEmpty()) {
            job.note("Chose verticalScale %s.", new BigDecimal(scale).toPlainString());
        }
        return new SampleLayer(
                samples.stretched(scale, job.part(0.9, 1)), data.survey(), data.quantity(), Optional.empty());
    }
}
