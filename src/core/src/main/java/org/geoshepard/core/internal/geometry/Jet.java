package org.geoshepard.core.internal.geometry;

/**
 * A function's value, gradient and Hessian at one position, for second-order forward-mode automatic differentiation: a
 * formula written in jets yields its own exact derivatives.
 */
public record Jet(double value, Vector gradient, Vector rowX, Vector rowY, Vector rowZ) {

    public static final Jet ZERO = constant(0);

    public static Jet constant(double value) {
        return linear(value, Vector.ZERO);
    }

    public static Jet linear(double value, Vector gradient) {
        return new Jet(value, gradient, Vector.ZERO, Vector.ZERO, Vector.ZERO);
    }

    /** The squared distance from a fixed centre, at the given offset from it. */
    public static Jet squaredLength(Vector offset) {
        return new Jet(offset.dot(offset), offset.times(2), Vector.X.times(2), Vector.Y.times(2), Vector.Z.times(2));
    }

    /** The second derivative along two directions. */
    public double second(Vector a, Vector b) {
        return a.x() * rowX.dot(b) + a.y() * rowY.dot(b) + a.z() * rowZ.dot(b);
    }

    public Jet plus(Jet other) {
        return new Jet(
                value + other.value,
                gradient.plus(other.gradient),
                rowX.plus(other.rowX),
                rowY.plus(other.rowY),
                rowZ.plus(other.rowZ));
    }

    public Jet minus(Jet other) {
        return plus(other.times(-1));
    }

    public Jet times(double factor) {
        return new Jet(
                value * factor, gradient.times(factor), rowX.times(factor), rowY.times(factor), rowZ.times(factor));
    }

    public Jet times(Jet other) {
        return times(other.value)
                .plus(other.times(value))
                .plusOuter(gradient, other.gradient)
                .plusOuter(other.gradient, gradient)
                .withValue(value * other.value);
    }

    public Jet dividedBy(Jet other) {
        double inverse = 1 / other.value;
        return times(other.compose(inverse, -inverse * inverse, 2 * inverse * inverse * inverse));
    }

    /** The chain rule: f of this function, given f and its first two derivatives at this value. */
    public Jet compose(double f, double first, double second) {
        return times(first).plusOuter(gradient.times(second), gradient).withValue(f);
    }

    /** This function to a power. Its value must be positive. */
    public Jet pow(double exponent) {
        double f = Math.pow(value, exponent);
        return compose(f, exponent * f / value, exponent * (exponent - 1) * f / (value * value));
    }

    private Jet plusOuter(Vector a, Vector b) {
        return new Jet(
                value, gradient, rowX.plus(b.times(a.x())), rowY.plus(b.times(a.y())), rowZ.plus(b.times(a.z())));
    }

    public Jet withValue(double replacement) {
        return new Jet(replacement, gradient, rowX, rowY, rowZ);
    }
}
