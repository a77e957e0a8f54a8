package org.geoshepard.core.internal.blend;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.cover.Patch;
import org.geoshepard.core.internal.cover.Weight;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * The partition of unity blend: the weighted mean of the fits on the patches of a cover (Wendland 2002). Outside the
 * support of all weights, the value is NaN.
 */
public final class PatchBlend implements ScalarField {

    /** A node of the bounding volume hierarchy over the patches' supports. */
    private sealed interface Node {
        Bounds support();
    }

    private record Leaf(Bounds support, Weight weight, ScalarField fit) implements Node {}

    private record Branch(Bounds support, Node first, Node second) implements Node {}

    /** Receives each patch that contains some of a batch of positions. */
    public interface Visitor {
        /** The positions inside the patch, and their indices in the batch, are valid only during the call. */
        void visit(Weight weight, ScalarField fit, Points inside, int[] indices);
    }

    private static final int MAX_BATCH_SIZE = 32;
    private static final int MIN_BATCHES = 1024;

    private final Node root;

    private PatchBlend(Node root) {
        this.root = root;
    }

    /**
     * Fits every patch of a cover, in parallel.
     *
     * @param cover the patches, ordered so that neighbours in the list are near in space
     * @param fitters gives each thread its function from a patch to the fit on it
     */
    public static <P extends Patch> PatchBlend fit(List<P> cover, Supplier<Function<P, ScalarField>> fitters, Job job) {
        Leaf[] patches = new Leaf[cover.size()];
        // Neighbouring patches share samples, so a thread that fits them in sequence finds those in its cache.
        int batch = Math.min(MAX_BATCH_SIZE, 1 + patches.length / MIN_BATCHES);
        job.forEachWith((patches.length + batch - 1) / batch, () -> {
            Function<P, ScalarField> fitter = fitters.get();
            return item -> {
                for (int i = item * batch; i < Math.min(patches.length, (item + 1) * batch); i++) {
                    P patch = cover.get(i);
                    patches[i] = new Leaf(patch.weight().support(), patch.weight(), fitter.apply(patch));
                }
            };
        });
        return new PatchBlend(treeOver(patches, 0, patches.length));
    }

    private static Node treeOver(Leaf[] patches, int from, int to) {
        if (to - from == 1) {
            return patches[from];
        }
        int middle = (from + to) >>> 1;
        Node first = treeOver(patches, from, middle);
        Node second = treeOver(patches, middle, to);
        return new Branch(first.support().union(second.support()), first, second);
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        double[] totals = sum(positions, values, scratch);
        for (int i = 0; i < positions.size; i++) {
            values[i] /= totals[i];
        }
    }

    /** Writes the weighted sum of the fits at each position, and returns the total weights. */
    double[] sum(Points positions, double[] sums, Scratch scratch) {
        double[] totals = new double[positions.size];
        Arrays.fill(sums, 0, positions.size, 0);
        Visitor adder = (weight, fit, inside, indices) -> {
            double[] weights = scratch.borrowRow(inside.size);
            double[] fitted = scratch.borrowRow(inside.size);
            weight.evaluate(inside, weights, scratch);
            fit.evaluate(inside, fitted, scratch);
            for (int k = 0; k < inside.size; k++) {
                sums[indices[k]] += weights[k] * fitted[k];
                totals[indices[k]] += weights[k];
            }
            scratch.release(fitted);
            scratch.release(weights);
        };
        forEachPatch(positions, adder, scratch);
        return totals;
    }

    /** Visits each patch with the positions inside it, in the order of the cover. */
    public void forEachPatch(Points positions, Visitor visitor, Scratch scratch) {
        if (positions.size > 0) {
            new Traversal(positions, visitor, scratch).run(root);
        }
    }

    @Override
    public Jet jetAt(Vector position) {
        return meanAt(position).mean();
    }

    WeightedMean meanAt(Vector position) {
        List<Leaf> patches = new ArrayList<>();
        collect(root, position, patches);
        WeightedMean mean = new WeightedMean();
        for (Leaf patch : patches) {
            mean.add(patch.weight.jetAt(position), patch.fit.jetAt(position));
        }
        return mean;
    }

    private static void collect(Node node, Vector position, List<Leaf> into) {
        if (!node.support().contains(position.x(), position.y(), position.z())) {
            return;
        }
        if (node instanceof Branch branch) {
            collect(branch.first, position, into);
            collect(branch.second, position, into);
        } else if (node instanceof Leaf patch) {
            into.add(patch);
        }
    }

    /**
     * Filters a batch of positions down the tree, so that each patch evaluates all of its positions in one call. They
     * are tested in runs of consecutive ones, which on a grid are adjacent.
     */
    private static final class Traversal {
        private static final int RUN_LENGTH = 32;

        private final Points positions;
        private final Bounds extent;
        private final Bounds[] runs;
        private final Scratch scratch;
        private final Visitor visitor;
        private final int[] indices;
        /** A stack of lists of runs, one for each node on the way down. */
        private int[] selected;

        Traversal(Points positions, Visitor visitor, Scratch scratch) {
            this.positions = positions;
            this.runs = new Bounds[(positions.size + RUN_LENGTH - 1) / RUN_LENGTH];
            Arrays.setAll(runs, run -> positions.bounds(run * RUN_LENGTH, endOf(run)));
            this.extent = Arrays.stream(runs).reduce(Bounds::union).orElseThrow();
            this.scratch = scratch;
            this.visitor = visitor;
            this.indices = new int[positions.size];
            this.selected = IntStream.range(0, runs.length).toArray();
        }

        private int endOf(int run) {
            return Math.min(positions.size, (run + 1) * RUN_LENGTH);
        }

        void run(Node root) {
            visit(root, 0, runs.length);
        }

        private void visit(Node node, int parentFrom, int parentTo) {
            Bounds support = node.support();
            if (!support.intersects(extent)) {
                return;
            }
            boolean keepsAll = support.contains(extent);
            int from = keepsAll ? parentFrom : parentTo;
            int to = keepsAll ? parentTo : filter(support, parentFrom, parentTo);
            if (from == to) {
                return;
            }
            if (node instanceof Branch branch) {
                visit(branch.first, from, to);
                visit(branch.second, from, to);
            } else if (node instanceof Leaf patch) {
                visitLeaf(patch, from, to);
            }
        }

        /** Pushes the runs of a list that intersect the support onto the stack, and returns the new top. */
        private int filter(Bounds support, int from, int to) {
            if (2 * to - from > selected.length) {
                selected = Arrays.copyOf(selected, 2 * to);
            }
            int top = to;
            for (int k = from; k < to; k++) {
                if (support.intersects(runs[selected[k]])) {
                    selected[top++] = selected[k];
                }
            }
            return top;
        }

        private void visitLeaf(Leaf patch, int from, int to) {
            Points inside = scratch.borrowPoints((to - from) * RUN_LENGTH);
            gather(patch.support, from, to, inside);
            if (inside.size > 0) {
                visitor.visit(patch.weight, patch.fit, inside, indices);
            }
            scratch.release(inside);
        }

        private void gather(Bounds support, int from, int to, Points inside) {
            int count = 0;
            for (int k = from; k < to; k++) {
                int end = endOf(selected[k]);
                for (int i = selected[k] * RUN_LENGTH; i < end; i++) {
                    if (support.contains(positions.x[i], positions.y[i], positions.z[i])) {
                        inside.x[count] = positions.x[i];
                        inside.y[count] = positions.y[i];
                        inside.z[count] = positions.z[i];
                        indices[count++] = i;
                    }
                }
            }
            inside.size = count;
        }
    }
}
