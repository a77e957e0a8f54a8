package org.geoshepard.core.internal.covariate;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.Covariate;

/**
 * The options of the term in a covariate, which every method has. Those that are empty are chosen from the data.
 *
 * @param isUsed whether there is a term at all
 * @param coefficient that of the whole survey
 * @param neighbours the samples from which a regional coefficient is estimated, or 0 for one coefficient
 */
record RegressionOptions(
        Optional<Boolean> isUsed,
        OptionalDouble coefficient,
        OptionalInt neighbours,
        OptionalDouble min,
        OptionalDouble max) {
    private static final int MIN_NEIGHBOURS = 8;
    private static final int MAX_NEIGHBOURS = 1000;

    /** A coefficient that is given holds everywhere, unless a regional one is asked for too. */
    static RegressionOptions of(Options options) {
        Optional<Boolean> isUsed = options.flag("covariate");
        OptionalDouble coefficient = options.number("coefficient", value -> true, "a number");
        OptionalInt neighbours = options
                .number(
                        "regional",
                        value -> value == 0
                                || (value == Math.rint(value) && value >= MIN_NEIGHBOURS && value <= MAX_NEIGHBOURS),
                        "0, or a whole number from " + MIN_NEIGHBOURS + " to " + MAX_NEIGHBOURS)
                .stream()
                .mapToInt(value -> (int) value)
                .findAny();
        OptionalDouble min = options.number("covariatemin", value -> true, "a number");
        OptionalDouble max = options.number(
                "covariatemax", value -> min.isEmpty() || value > min.getAsDouble(), "a number above covariatemin");
        RegressionOptions parsed = new RegressionOptions(
                isUsed.or(() ->
                        coefficient.isPresent() || neighbours.orElse(0) > 0 ? Optional.of(true) : Optional.empty()),
                coefficient,
                coefficient.isPresent() ? OptionalInt.of(neighbours.orElse(0)) : neighbours,
                min,
                max);
        if (parsed.isOff() && parsed.describeTerm()) {
            throw new BadInputException(
                    "The options coefficient, regional, covariatemin and covariatemax do not apply with covariate=false. Leave them out.");
        }
        return parsed;
    }

    boolean isOff() {
        return !isUsed.orElse(true);
    }

    /** Whether they ask for a term, or say something of it. */
    boolean describeTerm() {
        return isUsed.orElse(false) || neighbours.isPresent() || min.isPresent() || max.isPresent();
    }

    /** The options that give a term with nothing left to choose. A coefficient that was estimated is estimated again. */
    String pinning(Covariate.Limits limits, int chosenNeighbours) {
        return ":covariate=true"
                + Options.ifFinite("coefficient", coefficient.orElse(Double.NaN))
                + Options.ifFinite("regional", chosenNeighbours)
                + Options.ifFinite("covariatemin", limits.min())
                + Options.ifFinite("covariatemax", limits.max());
    }
}
