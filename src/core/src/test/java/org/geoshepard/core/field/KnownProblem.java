package org.geoshepard.core.field;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Problems whose solutions are known. */
enum KnownProblem {
    MOTZ("laplace", KnownProblem::motz) {
        @Override
        Geometry domain() {
            return read("POLYGON ((-1 0, 1 0, 1 1, -1 1, -1 0))");
        }

        @Override
        FieldProblem problem() {
            return new FieldProblem(domain())
                    .value("low", line("-1 0 0, 0 0 0"))
                    .value("high", line("1 0 500, 1 1 500"));
        }
    },
    /** Recharge between two rivers. */
    RIVERS("poisson:source=8", (x, y) -> 10 + x + 4 * x * (1 - x)) {
        @Override
        FieldProblem problem() {
            return new FieldProblem(domain())
                    .value("west", line("0 0 10, 0 1 10"))
                    .value("east", line("1 0 11, 1 1 11"));
        }
    },
    /** Flow from an outer circle at a given flux to a lake in the middle. */
    ANNULUS("laplace", (x, y) -> Math.log(Math.hypot(x, y))) {
        @Override
        Geometry domain() {
            return circle(1).difference(circle(0.3));
        }

        @Override
        FieldProblem problem() {
            return new FieldProblem(domain())
                    .value("lake", withZ(circle(0.3).getBoundary(), solution))
                    .flux("outer", withZ(circle(1).getBoundary(), (x, y) -> 1));
        }
    },
    /** The leading singular function of the corner, plus a smooth part that is not a polynomial. */
    L_SHAPE("laplace", KnownProblem::lShape) {
        @Override
        Geometry domain() {
            return read("POLYGON ((0 0, 1 0, 1 -1, -1 -1, -1 1, 0 1, 0 0))");
        }
    },
    HELMHOLTZ("helmholtz:k=5.5", (x, y) -> Math.sin(3.3 * x + 1) * Math.cos(4.4 * y)),
    /** A drain with a head of 0 that ends inside the domain. */
    DRAIN("laplace", (x, y) -> Math.sqrt((Math.hypot(x - 0.5, y - 0.5) + x - 0.5) / 2)) {
        @Override
        FieldProblem problem() {
            return super.problem().value("drain", line("0 0.5 0, 0.5 0.5 0"));
        }
    };

    /** The coefficients of the series of the Motz problem, from Lu, Hu and Li (2004). */
    static final double[] MOTZ_SERIES = {
        401.1624537452,
        87.6559201951,
        17.2379150794,
        -8.0712152597,
        1.4402727170,
        0.3310548859,
        0.2754373445,
        -0.0869329945,
        0.0336048784,
        0.0153843745,
        0.0073023017,
        -0.0031841139,
        0.0012206461,
        0.0005309655,
        0.0002715122,
        -0.0001200463,
        0.0000505400,
        0.000023167,
        0.000011535,
        -0.000005295
    };

    final String equation;

    @SuppressWarnings("ImmutableEnumChecker") // The functions are pure.
    final DoubleBinaryOperator solution;

    KnownProblem(String equation, DoubleBinaryOperator solution) {
        this.equation = equation;
        this.solution = solution;
    }

    Geometry domain() {
        return read("POLYGON ((0 0, 1 0, 1 1, 0 1, 0 0))");
    }

    FieldProblem problem() {
        return new FieldProblem(domain()).value("boundary", withZ(densified(domain().getBoundary()), solution));
    }

    SolvedField solve(String method, double spacing) {
        return solve(problem(), equation, method, spacing);
    }

    static SolvedField solve(FieldProblem problem, String equation, String method, double spacing) {
        return problem.solve(equation, method, OptionalDouble.of(spacing), OptionalDouble.empty(), Job.unmonitored());
    }

    double rmse(SolvedField field) {
        Envelope box = domain().getEnvelopeInternal();
        Random random = new Random(1);
        double[] x = random.doubles(2000, box.getMinX(), box.getMaxX()).toArray();
        double[] y = random.doubles(2000, box.getMinY(), box.getMaxY()).toArray();
        double[] values = field.valuesAt(x, y);
        return Math.sqrt(IntStream.range(0, x.length)
                .filter(i -> !Double.isNaN(values[i]))
                .mapToDouble(i -> Math.pow(values[i] - solution.applyAsDouble(x[i], y[i]), 2))
                .average()
                .orElseThrow());
    }

    private static double motz(double x, double y) {
        return IntStream.range(0, MOTZ_SERIES.length)
                .mapToDouble(i ->
                        MOTZ_SERIES[i] * Math.pow(Math.hypot(x, y), i + 0.5) * Math.cos((i + 0.5) * Math.atan2(y, x)))
                .sum();
    }

    private static double lShape(double x, double y) {
        double angle = Math.atan2(x - y, -x - y) + 0.75 * Math.PI;
        return Math.pow(Math.hypot(x, y), 2 / 3.0) * Math.sin(2 * angle / 3) + Math.exp(x) * Math.sin(y);
    }

    static Geometry densified(Geometry line) {
        return Densifier.densify(line, 1e-3);
    }

    static Geometry circle(double radius) {
        return read("POINT (0 0)").buffer(radius, 128);
    }

    static LineString withZ(Geometry line, DoubleBinaryOperator z) {
        return line.getFactory()
                .createLineString(Arrays.stream(line.getCoordinates())
                        .map(at -> new Coordinate(at.x, at.y, z.applyAsDouble(at.x, at.y)))
                        .toArray(Coordinate[]::new));
    }

    static LineString line(String vertices) {
        return (LineString) read("LINESTRING Z (" + vertices + ")");
    }

    static Geometry read(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(text, e);
        }
    }
}
