package org.geoshepard.core.internal.robust;

/**
 * The models by which {@link LocalKriging} predicts. They are fixed, so that which samples are blunders does not depend on the
 * model of the fit, which is chosen without them. Their unit of length is the distance to a sample's sixth neighbour.
 */
enum Variogram {
    /** Rises with the distance to the power 1.5. Its nugget keeps noise between close samples from looking like a slope. */
    ROUGH(0.05),
    /** Gaussian, for smooth values with little noise. */
    SMOOTH(0.001);

    /** Of the Gaussian. With 3 or 10, some 6 % fewer spikes were found on smooth hills. */
    private static final double SQUARED_RANGE = 5;

    final double nugget;

    Variogram(double nugget) {
        this.nugget = nugget;
    }

    /** Without the nugget. */
    double at(double squaredDistance) {
        if (this == SMOOTH) {
            return -StrictMath.expm1(-squaredDistance / SQUARED_RANGE);
        }
        double distance = Math.sqrt(squaredDistance);
        return distance * Math.sqrt(distance);
    }
}
