package org.geoshepard.core.internal.covariate;

import java.util.Locale;
import java.util.concurrent.atomic.LongAdder;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.option.Options;
import org.geoshepard.core.internal.problem.Covariate;

/** Counts the places at which a surface found its covariate missing or beyond the limits. Threads may share it. */
public final class CovariateTally {
    /** A source of the covariate whose values a surface adds to a tally as it uses them. */
    public record Source(ScalarField covariate, CovariateTally tally) implements ScalarField {
        @Override
        public void evaluate(Points positions, double[] values, Scratch scratch) {
            covariate.evaluate(positions, values, scratch);
        }

        @Override
        public Jet jetAt(Vector position) {
            return covariate.jetAt(position);
        }
    }

    private final LongAdder missing = new LongAdder();
    private final Excess below = new Excess("below", "covariatemin");
    private final Excess above = new Excess("above", "covariatemax");

    void add(double covariate, Covariate.Limits limits) {
        if (Double.isNaN(covariate)) {
            missing.increment();
        } else if (covariate < limits.min()) {
            below.add(limits.min());
        } else if (covariate > limits.max()) {
            above.add(limits.max());
        }
    }

    /** Tells the user of any. The places are named by one word in the plural, such as "cells". */
    public void report(String places, Job job) {
        if (missing.sum() > 0) {
            job.count(places + "WithoutCovariate", missing.sum());
            job.note("%,d %s have no covariate, and get no value.", missing.sum(), places);
        }
        reportLimits(places, job);
    }

    /** The same for those beyond the limits alone. */
    public void reportLimits(String places, Job job) {
        below.report(places, job);
        above.report(places, job);
    }

    private static final class Excess {
        private final String side;
        private final String option;
        private final LongAdder count = new LongAdder();
        private volatile double limit;

        Excess(String side, String option) {
            this.side = side;
            this.option = option;
        }

        void add(double exceeded) {
            count.increment();
            limit = exceeded;
        }

        /** A sea floor under stations on land is to be expected, and does not make the result doubtful. */
        void report(String places, Job job) {
            if (count.sum() == 0) {
                return;
            }
            job.count(places + "BeyondCovariateLimits", count.sum());
            String message = String.format(
                    Locale.ROOT,
                    "The covariate is %2$s %3$s at %1$,d %4$s, and is taken as %3$s there, as %5$s. The option %6$s of the method sets that limit.",
                    count.sum(),
                    side,
                    Options.format(limit),
                    places,
                    limit == 0 ? "a sea floor would be" : "the samples say little of such values",
                    option);
            if (limit == 0) {
                job.note("%s", message);
            } else {
                job.warn("%s", message);
            }
        }
    }
}
