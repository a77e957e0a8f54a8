package org.geoshepard.core;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Converts the Cartesian positions of a fit to the coordinates that its user knows, for messages and the report. */
@Internal
@FunctionalInterface
public interface MapCoordinates {

    /** East and north, and the height in a volume, each rounded as it is to be shown. */
    List<BigDecimal> of(double x, double y, double z);

    /** Rounds to a hundredth of a unit of length, or to a millionth of a degree. */
    static BigDecimal rounded(double coordinate, boolean isAngle) {
        return BigDecimal.valueOf(coordinate).setScale(isAngle ? 6 : 2, RoundingMode.HALF_UP);
    }
}
