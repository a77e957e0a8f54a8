package org.geoshepard.core.surface;

import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.engine.Scratch;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.space.Frame;
import org.geoshepard.core.internal.space.Jet;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/** A fitted surface, with a value everywhere in its space. Immutable, so threads may share it. */
public final class Surface {

    private final Space space;
    final Field field;
    private final String method;

    Surface(Space space, Interpolator.Fitted fitted) {
        this.space = space;
        this.field = fitted.field();
        this.method = fitted.method();
    }

    /** The method with every choice spelt out. Fitting the same samples with it gives this very surface. */
    public String method() {
        return method;
    }

    public double valueAt(double x, double y) {
        return valuesAt(new double[] {x}, new double[] {y})[0];
    }

    /** The values at many places, NaN for those outside the space. A few thousand that lie close together go fastest. */
    public double[] valuesAt(double[] x, double[] y) {
        Points positions = new Points(x.length);
        for (int i = 0; i < x.length; i++) {
            if (space.contains(x[i], y[i])) {
                positions.add(space.metric.place(x[i], y[i]));
            }
        }
        double[] values = new double[x.length];
        field.evaluate(positions, values, new Scratch());
        int packed = positions.size;
        for (int i = x.length - 1; i >= 0; i--) {
            values[i] = space.contains(x[i], y[i]) ? values[--packed] : Double.NaN;
        }
        return values;
    }

    /** The exact derivatives of the surface. On the sphere they are taken along great circles. */
    public Derivatives derivativesAt(double x, double y) {
        Vector position = space.metric.place(x, y);
        Frame frame = space.metric.frameAt(position);
        Jet jet = field.jetAt(position);
        double bend = space.metric.curvature() * jet.gradient().dot(frame.up());
        return new Derivatives(
                jet.value(),
                jet.gradient().dot(frame.east()),
                jet.gradient().dot(frame.north()),
                jet.second(frame.east(), frame.east()) - bend,
                jet.second(frame.east(), frame.north()),
                jet.second(frame.north(), frame.north()) - bend);
    }
}
