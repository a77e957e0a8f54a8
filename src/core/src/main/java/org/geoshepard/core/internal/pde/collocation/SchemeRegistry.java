package org.geoshepard.core.internal.pde.collocation;

import java.util.OptionalDouble;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.option.Options;

/** The equations of boundary value problems, and the methods that solve them, by name. */
public final class SchemeRegistry {
    private SchemeRegistry() {}

    public static Equation equation(String text) {
        Options options = new Options(text);
        Equation equation = switch (options.method()) {
            case "laplace" -> new Equation(0, 0);
            case "poisson" ->
                new Equation(0, source(options).orElseThrow(() -> missing("source", "poisson:source=2e-6")));
            case "helmholtz" ->
                new Equation(
                        options.positive("k").orElseThrow(() -> missing("k", "helmholtz:k=0.01")),
                        source(options).orElse(0));
            default ->
                throw new BadInputException(
                        "Unknown equation %s. Use laplace, poisson:source=... or helmholtz:k=...", options.method());
        };
        options.rejectUnread();
        return equation;
    }

    private static OptionalDouble source(Options options) {
        return options.number("source", value -> true, "a number");
    }

    private static BadInputException missing(String option, String example) {
        return new BadInputException("The equation needs its option %s, as in %s.", option, example);
    }

    public static Scheme scheme(String text) {
        Options options = new Options(text);
        Scheme scheme = switch (options.method()) {
            case "multinode" -> new MultinodeScheme(options.count("degree", 2, 4, 4));
            case "rbf-ps" -> new PseudospectralScheme();
            default ->
                throw new BadInputException(
                        "Unknown method %s for a field. Use multinode or rbf-ps.", options.method());
        };
        options.rejectUnread();
        return scheme;
    }
}
