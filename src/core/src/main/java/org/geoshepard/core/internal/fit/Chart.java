package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * Local coordinates east, north and up from a centre, scaled to a set of samples. On the sphere, east and north are an
 * orthographic projection.
 */
record Chart(Vector centre, Frame frame, double scale) {

    /** Centred on the first of two or more samples, with the farthest at distance 1. */
    static Chart over(IndexedSamples samples, int[] indices) {
        Vector centre = samples.points().get(indices[0]);
        return new Chart(
                centre, samples.metric().frameAt(centre), 1 / samples.points().radiusOf(indices));
    }

    Vector of(Vector position) {
        Vector offset = position.minus(centre).times(scale);
        return new Vector(offset.dot(frame.east()), offset.dot(frame.north()), offset.dot(frame.up()));
    }

    Jet[] jetsOf(Vector position) {
        Vector at = of(position);
        return new Jet[] {
            Jet.linear(at.x(), frame.east().times(scale)),
            Jet.linear(at.y(), frame.north().times(scale)),
            Jet.linear(at.z(), frame.up().times(scale))
        };
    }
}
