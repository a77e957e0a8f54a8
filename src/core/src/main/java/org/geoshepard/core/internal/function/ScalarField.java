package org.geoshepard.core.internal.function;

import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** A function of position: a local fit, a weight, or a whole surface. Immutable, so threads may share it. */
public interface ScalarField {

    /** Writes the value at each position to the start of {@code values}. */
    void evaluate(Points positions, double[] values, Scratch scratch);

    /** The value, gradient and Hessian at one position. */
    Jet jetAt(Vector position);

    /**
     * This field with its covariate taken from another source, such as the height of a station instead of a DEM. A
     * field that wraps a whole surface passes the source on. One that has no covariate returns itself.
     */
    default ScalarField withCovariate(ScalarField covariate) {
        return this;
    }
}
