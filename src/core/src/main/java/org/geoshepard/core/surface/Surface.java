package org.geoshepard.core.surface;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.geometry.VerticalEmbedding;
import org.geoshepard.core.internal.method.Interpolator;

/** A fitted surface, with a value everywhere in its space. Immutable, so threads may share it. */
public final class Surface {

    private final Space space;
    final ScalarField field;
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
        return valuesAt(x, y, 0);
    }

    /** The same on a horizontal slice through a volume. Other spaces ignore {@code z}. */
    public double[] valuesAt(double[] x, double[] y, double z) {
        return space.evaluate(x, y, z, (positions, values) -> field.evaluate(positions, values, new Scratch()));
    }

    /** The value and the exact gradient at a place. Only a volume looks at {@code z}. */
    public Gradient gradientAt(double x, double y, double z) {
        VerticalEmbedding relief = space.relief;
        Vector position = relief.place(x, y, z);
        Frame frame = relief.ground().frameAt(position);
        Jet jet = field.jetAt(position);
        Vector gradient = jet.gradient().times(relief.widening(position));
        return new Gradient(
                jet.value(),
                gradient.dot(frame.east()),
                gradient.dot(frame.north()),
                relief.scale() * gradient.dot(frame.up()));
    }

    /** The exact derivatives of the surface. On the sphere they are taken along great circles. */
    public Derivatives derivativesAt(double x, double y) {
        Vector position = space.relief.place(x, y, 0);
        Frame frame = space.relief.ground().frameAt(position);
        Jet jet = field.jetAt(position);
        double bend = space.relief.ground().curvature() * jet.gradient().dot(frame.up());
        return new Derivatives(
                jet.value(),
                jet.gradient().dot(frame.east()),
                jet.gradient().dot(frame.north()),
                jet.second(frame.east(), frame.east()) - bend,
                jet.second(frame.east(), frame.north()),
                jet.second(frame.north(), frame.north()) - bend);
    }
}
