package org.geoshepard.core.surface;

import org.geoshepard.core.Job;
import org.geoshepard.core.internal.method.Auto;
import org.geoshepard.core.internal.method.Catalogue;
import org.geoshepard.core.internal.method.Interpolator;

/** A way to fit a surface, written as one string: {@code auto}, or {@code rbf-pum:kernel=matern4:shape=10}. */
public final class Method {

    private final String text;
    private final Interpolator interpolator;

    private Method(String text) {
        this.text = text;
        this.interpolator = Catalogue.parse(text);
    }

    /** Reads a method string, or throws a {@link org.geoshepard.core.BadInputException} that says what would work. */
    public static Method parse(String text) {
        return new Method(text);
    }

    public Surface fit(Samples samples, Job job) {
        return new Surface(samples.space, interpolator.fit(samples.cloud, samples.spacing, job));
    }

    /** Whether this is {@code auto}, which leaves every choice to the data. */
    public boolean isAuto() {
        return interpolator instanceof Auto;
    }

    /** The method string as it was given. */
    @Override
    public String toString() {
        return text;
    }
}
