package org.geoshepard.core.drainage;

/** The codes of D8 flow directions in a grid. In every encoding, 0 is a sink. */
public enum Encoding {
    /** 1 east, 2 south-east, and on clockwise in powers of two to 128. */
    ESRI,
    /** 1 east, and on anticlockwise to 8. */
    TAUDEM,
    /** 1 north-east, and on anticlockwise to 8. A negative code is flow that leaves the region. */
    GRASS;

    static final int UNKNOWN = -1;

    /** The set of directions that a code stands for, which is empty or has one member, or {@link #UNKNOWN}. */
    int decode(float value) {
        int code = (int) value;
        if (code != value) {
            return UNKNOWN;
        }
        if (code == 0 || (this == GRASS && code >= -8 && code < 0)) {
            return 0;
        }
        return switch (this) {
            case ESRI -> code > 0 && code <= 128 && Integer.bitCount(code) == 1 ? code : UNKNOWN;
            case TAUDEM -> code > 0 && code <= 8 ? 1 << ((9 - code) & 7) : UNKNOWN;
            case GRASS -> code > 0 && code <= 8 ? 1 << (8 - code) : UNKNOWN;
        };
    }
}
