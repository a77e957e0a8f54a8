package org.geoshepard.core.internal.method;

import java.util.Set;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.NearestBlend;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.FitProblem;

/**
 * {@code idw}: inverse distance weighting of the nearest samples (Shepard 1968). It stays within the range of their
 * values.
 */
record Idw(double power, int neighbors) implements Interpolator {

    static final Idw DEFAULT = new Idw(2, 12);

    /** The weight of the nearest sample is 1 to within an ulp, and a larger power would turn that ulp into an underflow. */
    private static final double MAX_POWER = 1e18;

    Idw(Options options) {
        this(
                options.number("power", value -> value > 0 && value <= MAX_POWER, "a number above 0, up to 1e18")
                        .orElse(DEFAULT.power),
                options.count("neighbors", 1, 10_000, DEFAULT.neighbors));
    }

    @Override
    public Set<Column> supportedColumns() {
        return Set.of(Column.WEIGHT);
    }

    @Override
    public Fitted solve(FitProblem problem, Job job) {
        IndexedSamples samples = LimitedWeights.of(problem.samples());
        return new Fitted(
                new NearestBlend(
                                samples,
                                sample -> new NodalFunction.Constant(samples.value(sample)),
                                neighbors,
                                power,
                                true)
                        .weighted(),
                "idw:power=" + Options.format(power) + ":neighbors=" + neighbors);
    }
}
