package org.geoshepard.core.internal.fit;

/**
 * How the nugget of each fit may differ from the smoothing of its model. One that is too small makes a fit overshoot where tracks cross
 * and disagree, and one that is too large blurs a sharp anomaly among quiet ground. See {@link NuggetSearch}.
 */
public enum Nugget {
    /** Every fit has the smoothing of the model. */
    GLOBAL,
    /** A fit may have more. */
    RAISED,
    /** A fit may have more or less. */
    LOCAL
}
