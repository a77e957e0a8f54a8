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
    /** The heap for a node's stencil, its row and the copies of that which factoring starts from, for each term. */
    private static final int BYTES_PER_TERM = 300;

    /** Beyond this the factors would outgrow an array. */
    private static final int MOST_NODES = 500_000;

    @Override
    public int defaultNodes() {
        return 5000;
    }

    @Override
    public void admit(BoundarySegments walls, double spacing, Job job) {
        double count = Nodes.countAt(walls, spacing);
        if (count > MOST_NODES) {
            throw new BadInputException(
                    "A spacing of %.4g m gives about %,.0f nodes, and the limit is %,d. Give a spacing of %.3g m or more.",
                    spacing, count, MOST_NODES, 1.01 * Nodes.spacingFor(walls, MOST_NODES));
        }
        job.claim(
                (long) (count * BYTES_PER_TERM * Monomials.count(2, degree)),
                String.format(Locale.ROOT, "the equations of %,.0f nodes", count));
    }

    @Override
    public Basis on(Nodes nodes, Equation equation, Job job) {
        return new MultinodeBasis(nodes, degree, equation, job);
    }
}
