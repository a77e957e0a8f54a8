package org.geoshepard.core.internal.pde.collocation;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.kernel.ClassicKernel;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.geoshepard.core.internal.pde.boundary.BoundarySegments;
import org.geoshepard.core.internal.pde.boundary.Nodes;

/**
 * RBF pseudospectral collocation (Fasshauer and Zhang 2007): one {@link DifferentiationMatrix} over all nodes, with the
 * cubic Matern kernel.
 */
public final class PseudospectralScheme implements Scheme {
    /** A judgement: time grows with the cube of the number of nodes. */
    private static final int MAX_NODES = 1000;

    /** The estimated heap for two candidate matrices, each with its factors and the copies made for factorisation. */
    private static final int BYTES_PER_ENTRY = 130;

    @Override
    public int defaultNodes() {
        return 400;
    }

    @Override
    public void admit(BoundarySegments boundary, double spacing, Job job) {
        if (boundary.hasSlits()) {
            throw new BadInputException(
                    "Method rbf-ps is smooth everywhere, so it cannot honour a line inside the domain. Use method multinode.");
        }
        double count = Nodes.countAt(boundary, spacing);
        if (count > MAX_NODES) {
            throw new BadInputException(
                    "Method rbf-ps is dense and takes up to %,d nodes, but a spacing of %.4g m gives about %,.0f. Give a"
                            + " spacing of %.3g m or more, or use method multinode.",
                    MAX_NODES, spacing, count, 1.01 * Nodes.spacingFor(boundary, MAX_NODES));
        }
        job.claim(
                (long) (BYTES_PER_ENTRY * count * count),
                String.format(Locale.ROOT, "dense matrices on %,.0f nodes", count));
    }

    @Override
    public Basis discretise(Nodes nodes, Equation equation, Job job) {
        List<Vector> points = IntStream.range(0, nodes.size())
                .mapToObj(i -> nodes.get(i).position())
                .toList();
        return new Dense(
                nodes,
                equation,
                DifferentiationMatrix.of(
                        points,
                        ClassicKernel.MATERN6,
                        node -> equation.operatorAt(nodes.get(node), nodes.spacing()),
                        job));
    }

    private record Dense(Nodes nodes, Equation equation, DifferentiationMatrix matrix) implements Basis {
        @Override
        public double loadAt(int node) {
            return equation.loadAt(nodes.get(node), nodes.spacing());
        }

        @Override
        public List<SparseRow> rows() {
            return matrix.rows();
        }

        @Override
        public Supplier<ToDoubleFunction<Vector>> field(double[] unknowns, Job job) {
            ToDoubleFunction<Vector> interpolant = matrix.interpolant(unknowns);
            return () -> interpolant;
        }

        @Override
        public String method() {
            return "rbf-ps";
        }

        @Override
        public List<Singularity> singularities() {
            return List.of();
        }
    }
}
