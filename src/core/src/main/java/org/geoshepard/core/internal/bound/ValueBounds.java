package org.geoshepard.core.internal.bound;

import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.option.Options;

/**
 * A monotone map of all values into a range, with two continuous derivatives. A value beyond a bound becomes that bound, so
 * a dry region reads exactly 0. One that is more than {@code transition} inside the range stays as it is, and a quintic joins the two.
 *
 * @param min may be negative infinity
 * @param max may be positive infinity
 * @param transition at most half the range; 0 gives a plain clamp
 */
public record ValueBounds(double min, double max, double transition) {

    public static final ValueBounds NONE = new ValueBounds(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);

    public boolean isBounded() {
        return Double.isFinite(min) || Double.isFinite(max);
    }

    public ScalarField applyTo(ScalarField fit) {
        return isBounded() ? new BoundedField(fit, this) : fit;
    }

    /** The nearest value in the range. NaN stays NaN. */
    public double clamp(double value) {
        return Math.max(min, Math.min(max, value));
    }

    public double apply(double value) {
        double inside = distanceInside(value);
        if (!(inside > 0 && inside < transition)) {
            return clamp(value);
        }
        double u = inside / transition;
        double mapped = inside * u * u * (6 + u * (3 * u - 8));
        return isNearerMin(value) ? min + mapped : max - mapped;
    }

    Jet apply(Jet jet) {
        double inside = distanceInside(jet.value());
        if (!(inside < transition)) {
            return jet;
        }
        if (inside <= 0) {
            return Jet.constant(clamp(jet.value()));
        }
        double u = inside / transition;
        double second = u * (36 + u * (60 * u - 96)) / transition;
        return jet.compose(
                apply(jet.value()), u * u * (18 + u * (15 * u - 32)), isNearerMin(jet.value()) ? second : -second);
    }

    /** The distance from a value to the nearer bound, which is negative outside the range. */
    double distanceInside(double value) {
        return Math.min(value - min, max - value);
    }

    private boolean isNearerMin(double value) {
        return value - min < max - value;
    }

    /** The options that pin these bounds in a method string, as in {@code ":min=0:transition=0.1"}. */
    public String options() {
        return Options.ifFinite("min", min)
                + Options.ifFinite("max", max)
                + (isBounded() ? Options.ifFinite("transition", transition) : "");
    }
}
