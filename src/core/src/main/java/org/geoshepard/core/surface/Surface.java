package org.geoshepard.core.surface;

import java.util.Arrays;
import org.geoshepard.core.Internal;
import org.geoshepard.core.internal.bound.BoundedField;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.geometry.VerticalEmbedding;
import org.geoshepard.core.internal.problem.Solver;
import org.geoshepard.core.internal.water.FlattenedField;

/** A fitted surface, with a value everywhere in its space. Immutable, so threads may share it. */
public final class Surface {

    private final Space space;
    final ScalarField field;
    private final String method;

    Surface(Space space, Solver.Fitted fitted) {
        this.space = space;
        this.field = fitted.field();
        this.method = fitted.method();
    }

    /** This surface with its covariate, if it has one, from another source. */
    Surface withCovariate(ScalarField covariate) {
        return new Surface(space, new Solver.Fitted(field.withCovariate(covariate), method));
    }

    /** The fully specified method. Fitting the same samples with it gives exactly this surface. */
    public String method() {
        return method;
    }

    public double valueAt(double x, double y) {
        return valuesAt(new double[] {x}, new double[] {y})[0];
    }

    /**
     * The values at many locations, NaN for those outside the space. Batches of a few thousand close ones are fastest.
     */
    public double[] valuesAt(double[] x, double[] y) {
        return valuesAt(x, y, 0);
    }

    /** The same on a horizontal slice through a volume. Other spaces ignore {@code z}. */
    public double[] valuesAt(double[] x, double[] y, double z) {
        return space.evaluate(x, y, z, (positions, values) -> field.evaluate(positions, values, new Scratch()));
    }

    /** The nearest value within the bounds of this surface, for one that was derived from it. */
    @Internal
    public double clamp(double value) {
        return field instanceof BoundedField bounded ? bounded.bounds().clamp(value) : value;
    }

    private ScalarField unbounded() {
        return field instanceof BoundedField bounded ? bounded.fit() : field;
    }

    /** Whether any lake or river has been levelled. */
    @Internal
    public boolean hasWater() {
        return unbounded() instanceof FlattenedField;
    }

    /** The number of the lake or river at each location, or -1 on land and outside the space. */
    @Internal
    public int[] waterBodiesAt(double[] x, double[] y) {
        int[] bodies = new int[x.length];
        Arrays.fill(bodies, FlattenedField.LAND);
        if (unbounded() instanceof FlattenedField flattened) {
            double[] numbers = space.evaluate(x, y, 0, flattened::locate);
            Arrays.setAll(bodies, i -> Double.isNaN(numbers[i]) ? FlattenedField.LAND : (int) numbers[i]);
        }
        return bodies;
    }

    /** Whether one of the {@link #waterBodiesAt} falls, and is not level. */
    @Internal
    public boolean isRiver(int body) {
        return unbounded() instanceof FlattenedField flattened && flattened.isRiver(body);
    }

    /** The value and the exact gradient at a location. Only a volume uses {@code z}. */
    public Gradient gradientAt(double x, double y, double z) {
        VerticalEmbedding embedding = space.embedding;
        Vector position = embedding.positionOf(x, y, z);
        Frame frame = embedding.ground().frameAt(position);
        Jet jet = field.jetAt(position);
        Vector gradient = jet.gradient().times(embedding.horizontalScale(position));
        return new Gradient(
                jet.value(),
                gradient.dot(frame.east()),
                gradient.dot(frame.north()),
                embedding.scale() * gradient.dot(frame.up()));
    }

    /** The exact derivatives of the surface. On the sphere they are taken along great circles. */
    public Derivatives derivativesAt(double x, double y) {
        Vector position = space.embedding.positionOf(x, y, 0);
        Frame frame = space.embedding.ground().frameAt(position);
        Jet jet = field.jetAt(position);
        double curvatureTerm =
                space.embedding.ground().curvature() * jet.gradient().dot(frame.up());
        return new Derivatives(
                jet.value(),
                jet.gradient().dot(frame.east()),
                jet.gradient().dot(frame.north()),
                jet.second(frame.east(), frame.east()) - curvatureTerm,
                jet.second(frame.east(), frame.north()),
                jet.second(frame.north(), frame.north()) - curvatureTerm);
    }
}
