package org.geoshepard.core.internal.method;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.triangle.TriangleBlend;
import org.geoshepard.core.internal.triangle.Triangulation;

/** {@code triangular}: the triangular Shepard method. */
record Triangular(Triangulation triangulation, double power, int neighbors, Barycentric barycentric)
        implements Interpolator {

    enum Barycentric {
        SPHERICAL,
        FLAT
    }

    Triangular(Options options) {
        this(
                options.choice("triangulation", Triangulation.COMPACT),
                options.number("power", power -> power > 0 && power <= 20, "a number above 0, up to 20")
                        .orElse(2),
                options.count("neighbors", 3, 10_000, 32),
                options.choice("barycentric", Barycentric.SPHERICAL));
    }

    @Override
    public Fitted fit(Cloud cloud, Spacing spacing, Job job) {
        return new Fitted(
                new TriangleBlend(
                        cloud, triangulation.of(cloud, job), power, neighbors, barycentric == Barycentric.FLAT),
                "triangular:triangulation=" + Options.format(triangulation) + ":power=" + Options.format(power)
                        + ":neighbors=" + neighbors + ":barycentric=" + Options.format(barycentric));
    }
}
