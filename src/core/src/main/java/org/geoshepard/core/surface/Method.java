package org.geoshepard.core.surface;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Internal;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.bound.Bounding;
import org.geoshepard.core.internal.bound.ValueBounds;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.method.Auto;
import org.geoshepard.core.internal.method.FullMethod;
import org.geoshepard.core.internal.method.Locality;
import org.geoshepard.core.internal.method.MethodRegistry;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.time.Persistence;

/** An interpolation method, written as one string: {@code auto}, or {@code rbf-pum:kernel=matern4:shape=10}. */
public final class Method {

    private final String text;
    final FullMethod interpolator;

    private Method(String text, FullMethod interpolator) {
        this.text = text;
        this.interpolator = interpolator;
    }

    /** Parses a method string, or throws a {@link org.geoshepard.core.BadInputException} that says what would work. */
    public static Method parse(String text) {
        Method method = new Method(text, MethodRegistry.parse(Options.without(text, Persistence.OPTIONS)));
        Persistence.of(new Options(text), false);
        return method;
    }

    /** The names that a method string may start with, in alphabetical order. */
    @Internal
    public static List<String> names() {
        return MethodRegistry.names();
    }

    public Surface fit(Samples samples, Job job) {
        if (Persistence.of(new Options(text), false).filter(Persistence::isNone).isEmpty()) {
            throw new BadInputException(
                    "The option persistence needs readings of several moments. Give timeAttr, or omit the option.");
        }
        return new Surface(samples.space, interpolator.fit(samples.problem, job));
    }

    /**
     * This method, tuned for target locations like these. {@code auto} then chooses for their distance from the
     * samples, as the kernel that best bridges one cell can oscillate wildly across a hundred.
     */
    public Method aimedAt(Samples samples, double[] x, double[] y) {
        if (!(interpolator.base() instanceof Auto auto)) {
            return this;
        }
        NearestNeighbours nearest = new NearestNeighbours(samples.indexed(), 1);
        double meanSquare = IntStream.range(0, x.length)
                .filter(i -> samples.space.contains(x[i], y[i]))
                .mapToDouble(i -> {
                    nearest.find(samples.space.embedding.positionOf(x[i], y[i], 0));
                    return nearest.distance(0) * nearest.distance(0);
                })
                .average()
                .orElse(0);
        return new Method(text, interpolator.with(auto.withMinGap(Math.sqrt(meanSquare))));
    }

    /**
     * This method with values for its options {@code min} and {@code max}, in place of any that it has. It loses a
     * {@code transition} that was chosen for other bounds.
     */
    @Internal
    public Method withBounds(Map<String, String> bounds) {
        if (bounds.isEmpty()) {
            return this;
        }
        StringBuilder replaced = new StringBuilder(Options.without(text, List.copyOf(bounds.keySet())));
        bounds.forEach((option, value) ->
                replaced.append(':').append(option).append('=').append(value));
        Method plain = parse(Options.without(replaced.toString(), List.of("transition")));
        return interpolator.bounding().agreesWith(plain.interpolator.bounding()) ? parse(replaced.toString()) : plain;
    }

    /** This method with the bounds that it has or infers for some samples, so that fits to parts of them all share those. */
    @Internal
    public Method withBoundsFor(Samples samples, Job job) {
        return with(interpolator.bounding().boundsFor(samples.problem, job));
    }

    /** This method with the bounds of one that {@link #withBoundsFor} returned. */
    @Internal
    public Method withBoundsOf(Method other) {
        Bounding settled = other.interpolator.bounding();
        return with(new ValueBounds(
                settled.min().orElseThrow(), settled.max(), settled.transition().orElseThrow()));
    }

    private Method with(ValueBounds bounds) {
        String lifted =
                text.toLowerCase(Locale.ROOT).contains(":min") && !Double.isFinite(bounds.min()) ? ":min=none" : "";
        return new Method(
                Options.without(text, Bounding.OPTIONS) + lifted + bounds.options(),
                interpolator.with(Bounding.pinned(bounds)));
    }

    /** This method for the cells of a raster, none of which {@code auto} then takes for a blunder. */
    @Internal
    public Method forCells() {
        return interpolator.base() instanceof Auto auto ? new Method(text, interpolator.with(auto.forCells())) : this;
    }

    /** An estimate of the peak heap of a fit, in bytes per sample. */
    @Internal
    public long bytesPerSample() {
        return interpolator.bytesPerSample();
    }

    /** Whether this is {@code auto}, which leaves every choice to the data. */
    @Internal
    public boolean isAuto() {
        return interpolator.base() instanceof Auto;
    }

    /** Whether this can fit {@link PagedSamples}: {@code auto} can, and {@code rbf-pum} on its adaptive cover. */
    @Internal
    public boolean isLocal() {
        return Locality.holdsFor(interpolator.base());
    }

    /** The method string as it was given. */
    @Override
    public String toString() {
        return text;
    }
}
