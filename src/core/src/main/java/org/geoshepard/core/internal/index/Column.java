package org.geoshepard.core.internal.index;

/** The kinds of optional data that samples can have besides a position and a value. See {@link Columns}. */
public enum Column {
    WEIGHT("weights"),
    COVARIATE("covariates"),
    GRADIENT("gradients");

    /** The name in messages. */
    final String plural;

    Column(String plural) {
        this.plural = plural;
    }
}
