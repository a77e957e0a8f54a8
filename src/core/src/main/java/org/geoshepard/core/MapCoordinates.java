package org.geoshepard.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Converts the Cartesian positions of a fit to the coordinates that its user knows, for messages and the report. */
@Internal
@FunctionalInterface
public interface MapCoordinates {

    /** East and north, and the height in a volume, each {@link #rounded}. */
    List<BigDecimal> of(double x, double y, double z);

    /** Keeps the digits that a survey has, and drops the round-off of a projection, which can be 0.01 mm. */
    static BigDecimal rounded(double coordinate, boolean isAngle) {
        return BigDecimal.valueOf(coordinate).setScale(isAngle ? 8 : 4, RoundingMode.HALF_UP);
    }
}
