package org.geoshepard.core.internal.method;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.engine.NearestBlend;
import org.geoshepard.core.internal.engine.Nodal;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Spacing;

/** {@code idw}: inverse distance weighting of the nearest samples. It never leaves the range of their values. */
record Idw(double power, int neighbors) implements Interpolator {

    static final Idw DEFAULT = new Idw(2, 12);

    Idw(Options options) {
        this(options.positive("power").orElse(DEFAULT.power), options.count("neighbors", 1, 10_000, DEFAULT.neighbors));
    }

    @Override
    public Fitted fit(Cloud cloud, Spacing spacing, Job job) {
        return new Fitted(
                new NearestBlend(cloud, sample -> new Nodal.Constant(cloud.value(sample)), neighbors, power, true),
                "idw:power=" + Options.format(power) + ":neighbors=" + neighbors);
    }
}
