package org.geoshepard.core.internal.method;

import java.util.Set;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.index.Column;
import org.geoshepard.core.internal.problem.FitProblem;

/** A method whose options have been parsed and validated. */
public interface Interpolator {

    /** A fitted field, and the method string that gives the same field with nothing left to choose. */
    record Fitted(ScalarField field, String method) {}

    /** Fits a problem, or rejects it if its samples have a column that this method would ignore. */
    default Fitted fit(FitProblem problem, Job job) {
        problem.samples().columns().requireOnly(supportedColumns(), "The method");
        return solve(problem, job);
    }

    /** The fit itself, of a problem that has only supported columns. Callers use {@link #fit}. */
    Fitted solve(FitProblem problem, Job job);

    /** Whether the user fixed the shape parameter, and so is to be warned if it does not serve. */
    default boolean hasGivenShape() {
        return false;
    }

    /** The same fit, for a method string that an earlier fit reported: its shape parameter counts as chosen. */
    default Interpolator asRefit() {
        return this;
    }

    /** The optional columns that {@link #solve} takes into account. */
    default Set<Column> supportedColumns() {
        return Set.of();
    }

    /**
     * An estimate of the peak heap of a fit, in bytes per sample. The default suits one patch per few dozen samples.
     */
    default long bytesPerSample() {
        return 220;
    }
}
