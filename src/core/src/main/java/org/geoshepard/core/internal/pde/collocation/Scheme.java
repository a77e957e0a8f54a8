package org.geoshepard.core.internal.pde.collocation;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.geoshepard.core.internal.pde.boundary.BoundarySegments;
import org.geoshepard.core.internal.pde.boundary.Nodes;

/** A discretisation. Its unknowns are the values at the nodes, in their order, optionally followed by others. */
public interface Scheme {

    /** A scheme applied to a set of nodes. */
    interface Basis {
        /** The equation of each node in terms of the unknowns, then a homogeneous equation for each further unknown. */
        List<SparseRow> rows();

        /** The right-hand side of a node's equation. */
        double loadAt(int node);

        /** Makes evaluators of the field that has these unknowns, one for each thread. */
        Supplier<ToDoubleFunction<Vector>> field(double[] unknowns, Job job);

        /** The method string, including the options that the scheme chose. */
        String method();

        List<Singularity> singularities();
    }

    int defaultNodes();

    /** Rejects a problem that is too large or unsupported, and otherwise reserves heap for it. */
    void admit(BoundarySegments boundary, double spacing, Job job);

    Basis discretise(Nodes nodes, Equation equation, Job job);
}
