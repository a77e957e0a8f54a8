package org.geoshepard.core.internal.index;

/** The kinds of optional data that samples can have besides a position and a value. See {@link Columns}. */
public enum Column {
    WEIGHT("weights", "Leave out errorAttr, or use auto, rbf-pum, idw, mls, linear or quadratic."),
    COVARIATE("covariates", "Give the samples without them."),
    GRADIENT("gradients", "Give the samples without them.");

    /** The name in messages. */
    final String plural;

    /** What to do if a method does not support it. */
    final String remedy;

    Column(String plural, String remedy) {
        this.plural = plural;
        this.remedy = remedy;
    }
}
