package org.geoshepard.core.surface;

import java.util.function.ToDoubleFunction;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.testing.FrankeFunction;

/** Franke's test function on the unit square and the unit cube. */
final class Franke {

    private Franke() {}

    static ToDoubleFunction<Vector> in(Domain domain) {
        return domain == Domain.CUBE
                ? p -> FrankeFunction.at(p.x(), p.y(), p.z())
                : p -> FrankeFunction.at(p.x(), p.y());
    }

    /** As the paper on approximate moving least squares prints it, faded to 0 at the sides of the square. */
    static double mollified(Vector p) {
        double x = 9 * p.x();
        double y = 9 * p.y();
        double hills = 0.75 * Math.exp(-(square(x - 2) + square(y - 2)) / 4)
                + 0.75 * Math.exp(-square(x + 1) / 49 - square(y + 1) / 10)
                + 0.5 * Math.exp(-square(x - 7) / 4 - square(y - 3))
                - 0.2 * Math.exp(-square(x - 4) - square(y - 7));
        return 15 * hills * Math.exp(-1 / (1 - square(2 * p.x() - 1)) - 1 / (1 - square(2 * p.y() - 1)));
    }

    private static double square(double value) {
        return value * value;
    }
}
