package org.geoshepard.core.internal.fit;

import java.util.List;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * The spherical harmonics up to degree 2, in a basis suited to a small cap. The usual basis is nearly constant across
 * such a cap, and so is ill-conditioned. This one is in u, v and w: east, north and depth below the tangent plane, each
 * scaled to the cap.
 */
record SphericalHarmonics(Vector centre, Vector east, Vector north, double depthScale) {

    static SphericalHarmonics on(Vector centre, Frame frame, double size) {
        return new SphericalHarmonics(
                centre, frame.east().times(1 / size), frame.north().times(1 / size), 1 / (size * size));
    }

    /** The number of functions up to a degree, which is -1 for none. */
    static int count(int degree) {
        return (degree + 1) * (degree + 1);
    }

    double[] at(Vector position) {
        Vector offset = position.minus(centre);
        double u = offset.dot(east);
        double v = offset.dot(north);
        // On the sphere, depth is proportional to the squared chord, which does not suffer from cancellation.
        double w = offset.dot(offset) * depthScale;
        return new double[] {1, u, v, w, u * u - v * v, u * v, u * w, v * w, w * w};
    }

    List<Jet> jetsAt(Vector position) {
        Vector offset = position.minus(centre);
        Jet u = Jet.linear(offset.dot(east), east);
        Jet v = Jet.linear(offset.dot(north), north);
        Jet w = Jet.squaredLength(offset).times(depthScale);
        return List.of(
                Jet.constant(1),
                u,
                v,
                w,
                u.times(u).plus(v.times(v).times(-1)),
                u.times(v),
                u.times(w),
                v.times(w),
                w.times(w));
    }
}
