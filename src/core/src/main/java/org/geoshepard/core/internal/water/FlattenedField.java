package org.geoshepard.core.internal.water;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.locationtech.jts.geom.Envelope;

/** A fit with its water levelled, and its banks led down to the water. Immutable. */
public final class FlattenedField implements ScalarField {
    /** The body of a position on land. */
    public static final int LAND = -1;

    /** Consecutive positions share one search for the water near them, as on a grid they are adjacent. */
    private static final int RUN_LENGTH = 48;

    private interface Visitor {
        /** Receives a position that may be in or beside some of these bodies. */
        void visit(int position, double x, double y, int[] near);
    }

    private final ScalarField fit;
    private final ConformalMap map;
    private final WaterBody[] bodies;
    private final EnvelopeIndex index;

    /** Where bodies overlap, the smaller is on top. */
    FlattenedField(ScalarField fit, ConformalMap map, List<WaterBody> bodies) {
        this.fit = fit;
        this.map = map;
        this.bodies = bodies.stream()
                .sorted(Comparator.comparingDouble(body -> body.region().shape().getArea()))
                .toArray(WaterBody[]::new);
        this.index = new EnvelopeIndex(
                Arrays.stream(this.bodies).map(WaterBody::envelope).toList());
    }

    private FlattenedField(ScalarField fit, FlattenedField water) {
        this.fit = fit;
        this.map = water.map;
        this.bodies = water.bodies;
        this.index = water.index;
    }

    @Override
    public ScalarField withCovariate(ScalarField covariate) {
        return new FlattenedField(fit.withCovariate(covariate), this);
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        fit.evaluate(positions, values, scratch);
        BankBlend blend = new BankBlend();
        forEachNearWater(positions, (i, x, y, near) -> {
            int body = bodyAt(x, y, near);
            if (body != LAND) {
                values[i] = bodies[body].surface().levelAt(x, y);
                return;
            }
            blend.reset(values[i]);
            for (int other : near) {
                bodies[other].bank().addTo(blend, x, y, 1);
            }
            values[i] = blend.height();
        });
    }

    @Override
    public Jet jetAt(Vector position) {
        Jet x = map.xAt(position);
        Jet y = map.yAt(position);
        int[] near = index.near(x.value(), y.value(), 0);
        int body = bodyAt(x.value(), y.value(), near);
        if (body != LAND) {
            return bodies[body].surface().planeAt(x.value(), y.value()).at(x, y);
        }
        BankBlend.Jets blend = new BankBlend.Jets(fit.jetAt(position));
        for (int other : near) {
            bodies[other].bank().addTo(blend, x, y, Jet.constant(1));
        }
        return blend.height();
    }

    /** Writes the number of the body of water at each position, or {@link #LAND}. */
    public void locate(Points positions, double[] numbers) {
        Arrays.fill(numbers, 0, positions.size, LAND);
        forEachNearWater(positions, (i, x, y, near) -> numbers[i] = bodyAt(x, y, near));
    }

    /** Whether a body falls, and is not level. */
    public boolean isRiver(int body) {
        return bodies[body].isRiver();
    }

    private int bodyAt(double x, double y, int[] near) {
        for (int body : near) {
            if (bodies[body].region().contains(x, y)) {
                return body;
            }
        }
        return LAND;
    }

    private void forEachNearWater(Points positions, Visitor visitor) {
        double[] x = new double[RUN_LENGTH];
        double[] y = new double[RUN_LENGTH];
        for (int from = 0; from < positions.size; from += RUN_LENGTH) {
            int count = Math.min(RUN_LENGTH, positions.size - from);
            Envelope run = new Envelope();
            for (int i = 0; i < count; i++) {
                x[i] = map.x(positions, from + i);
                y[i] = map.y(positions, from + i);
                run.expandToInclude(x[i], y[i]);
            }
            int[] near = index.near(run, 0);
            for (int i = 0; i < count && near.length > 0; i++) {
                visitor.visit(from + i, x[i], y[i], near);
            }
        }
    }
}
