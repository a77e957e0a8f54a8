package org.geoshepard.core.internal.function;

import java.util.Arrays;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** A local fit that belongs to one sample or a few, and interpolates them. It is evaluated one position at a time. */
public interface NodalFunction extends ScalarField {

    double valueAt(Vector position, Scratch scratch);

    @Override
    default void evaluate(Points positions, double[] values, Scratch scratch) {
        for (int i = 0; i < positions.size; i++) {
            values[i] = valueAt(positions.get(i), scratch);
        }
    }

    /** The sample's value everywhere. A blend of these is inverse distance weighting. */
    record Constant(double value) implements NodalFunction {
        @Override
        public double valueAt(Vector position, Scratch scratch) {
            return value;
        }

        @Override
        public void evaluate(Points positions, double[] values, Scratch scratch) {
            Arrays.fill(values, 0, positions.size, value);
        }

        @Override
        public Jet jetAt(Vector position) {
            return Jet.constant(value);
        }
    }

    /** The value at an origin, plus the slope times the offset from it. */
    record Linear(Vector origin, double intercept, Vector slope) implements NodalFunction {
        @Override
        public double valueAt(Vector position, Scratch scratch) {
            return intercept + slope.dot(position.minus(origin));
        }

        @Override
        public Jet jetAt(Vector position) {
            return Jet.linear(intercept + slope.dot(position.minus(origin)), slope);
        }
    }
}
