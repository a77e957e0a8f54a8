package org.geoshepard.core.internal.pde.collocation;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.geoshepard.core.internal.pde.boundary.BoundarySegments;
import org.geoshepard.core.internal.pde.boundary.Nodes;

/** A way to turn a field into unknowns: its values at the nodes, in their order, and maybe more after them. */
public interface Scheme {

    /** A scheme on some nodes. */
    interface Basis {
        /** For each node, its equation in terms of the unknowns. Then a row that must come to 0 for each further unknown. */
        List<SparseRow> rows();

        /** The right side of the row of a node. */
        double loadAt(int node);

        /** Makes evaluators of the field that has these unknowns, one for each thread. */
        Supplier<ToDoubleFunction<Vector>> field(double[] unknowns, Job job);

        /** The method string, and what the scheme chose by itself. */
        String method();

        List<Singularity> singularities();
    }

    int defaultNodes();

    /** Refuses a problem that is too large or of the wrong kind, and claims the heap for others. */
    void admit(BoundarySegments walls, double spacing, Job job);

    Basis on(Nodes nodes, Equation equation, Job job);
}
