package org.geoshepard.core.internal.time;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.option.Options;

/**
 * How far the departure of a station from its neighbours carries over from other moments. Lags count moments.
 *
 * @param share of the departure, when the station has a reading at the next moment or the last
 * @param lagPower other moments have the inverse of this power of their lag as their weight
 * @param halfLife the further lag over which the share halves, which may be infinite
 */
public record Persistence(double share, double lagPower, double halfLife) {
    /** The names of the options. */
    public static final List<String> OPTIONS = List.of("persistence", "lagpower", "halflife");

    public static final Persistence NONE = new Persistence(0, 1, Double.POSITIVE_INFINITY);

    private enum Keyword {
        AUTO
    }

    /** Reads the options. The result is empty if it is to be estimated, which only {@code auto} does unasked. */
    public static Optional<Persistence> of(Options options, boolean isAuto) {
        boolean isEstimated =
                options.keyword("persistence", List.of(Keyword.AUTO)).isPresent();
        OptionalDouble share = isEstimated
                ? OptionalDouble.empty()
                : options.number("persistence", value -> value >= 0 && value <= 1, "from 0 to 1, or auto");
        OptionalDouble power = options.number("lagpower", value -> value >= 0 && value <= 10, "from 0 to 10");
        OptionalDouble halfLife = options.positive("halflife");
        if (share.orElse(0) > 0) {
            return Optional.of(
                    new Persistence(share.getAsDouble(), power.orElse(NONE.lagPower), halfLife.orElse(NONE.halfLife)));
        }
        if (power.isPresent() || halfLife.isPresent()) {
            throw new BadInputException(
                    "The options lagpower and halflife need a persistence above 0. Give one, or omit them.");
        }
        return isEstimated || (isAuto && share.isEmpty()) ? Optional.empty() : Optional.of(NONE);
    }

    public boolean isNone() {
        return share == 0;
    }

    /** The share when the nearest reading of the station is at some lag. */
    double shareAt(int lag) {
        return share * StrictMath.pow(0.5, (lag - 1) / halfLife);
    }

    /** The options that pin it, as in {@code ":persistence=0.9:lagpower=2"}. */
    public String options() {
        return isNone()
                ? ""
                : ":persistence=" + Options.format(share) + ":lagpower=" + Options.format(lagPower)
                        + Options.ifFinite("halflife", halfLife);
    }
}
