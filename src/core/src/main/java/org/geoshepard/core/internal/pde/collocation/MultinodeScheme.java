package org.geoshepard.core.internal.pde.collocation;

import java.util.Locale;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.pde.boundary.BoundarySegments;
import org.geoshepard.core.internal.pde.boundary.Nodes;

/**
 * Enriched multinode Shepard collocation: Dell'Accio, Di Tommaso and Francomano, Applied Numerical Mathematics 205 (2024),
 * doi:10.1016/j.apnum.2024.07.005.
 */
public record MultinodeScheme(int degree) implements Scheme {
    /**
     * The estimated heap, per polynomial term, for a node's stencil, its row, and the copies made for factorisation.
     */
    private static final int BYTES_PER_TERM = 300;

    /** Beyond this the factors would outgrow an array. */
    private static final int MAX_NODES = 500_000;

    @Override
    public int defaultNodes() {
        return 5000;
    }

    @Override
    public void admit(BoundarySegments boundary, double spacing, Job job) {
        double count = Nodes.countAt(boundary, spacing);
        if (count > MAX_NODES) {
            throw new BadInputException(
                    "A spacing of %.4g m gives about %,.0f nodes, and the limit is %,d. Give a spacing of %.3g m or more.",
                    spacing, count, MAX_NODES, 1.01 * Nodes.spacingFor(boundary, MAX_NODES));
        }
        job.claim(
                (long) (count * BYTES_PER_TERM * Monomials.count(2, degree)),
                String.format(Locale.ROOT, "the equations of %,.0f nodes", count));
    }

    @Override
    public Basis discretise(Nodes nodes, Equation equation, Job job) {
        return new MultinodeBasis(nodes, degree, equation, job);
    }
}
