package org.geoshepard.core.internal.engine;

import org.geoshepard.core.internal.space.Jet;
import org.geoshepard.core.internal.space.Vector;

/** A fit that belongs to one sample and passes through it. It is evaluated one position at a time. */
public interface Nodal {

    double valueAt(Vector position, Scratch scratch);

    Jet jetAt(Vector position);

    /** The sample's value everywhere, with which a blend is inverse distance weighting. */
    record Constant(double value) implements Nodal {
        @Override
        public double valueAt(Vector position, Scratch scratch) {
            return value;
        }

        @Override
        public Jet jetAt(Vector position) {
            return Jet.constant(value);
        }
    }
}
