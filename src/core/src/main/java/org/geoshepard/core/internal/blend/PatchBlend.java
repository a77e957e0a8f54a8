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

/** The weighted mean of local fits, each with a weight of its own. Where no weight reaches, the value is NaN. */
public final class PatchBlend implements ScalarField {

    /** A node of the tree over the patches' supports. */
    private sealed interface Node {
        Bounds support();
    }

    private record Leaf(Bounds support, Weight weight, ScalarField fit) implements Node {}

    private record Pair(Bounds support, Node first, Node second) implements Node {}

    /** Is shown each patch that some of a batch of positions lie in. */
    public interface Visitor {
        /** The patch's own positions, and their places in the batch, are lent for the length of the call. */
        void visit(Weight weight, ScalarField fit, Points own, int[] members);
    }

    private static final int MOST_IN_A_BATCH = 32;
    private static final int FEWEST_BATCHES = 1024;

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
        // Neighbours share samples, so a thread that takes them in a row finds those in its cache.
        int batch = Math.min(MOST_IN_A_BATCH, 1 + patches.length / FEWEST_BATCHES);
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
        return new Pair(first.support().union(second.support()), first, second);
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
        Visitor adder = (weight, fit, own, members) -> {
            double[] weights = scratch.borrowRow(own.size);
            double[] fitted = scratch.borrowRow(own.size);
            weight.evaluate(own, weights, scratch);
            fit.evaluate(own, fitted, scratch);
            for (int k = 0; k < own.size; k++) {
                sums[members[k]] += weights[k] * fitted[k];
                totals[members[k]] += weights[k];
            }
            scratch.giveBack(fitted);
            scratch.giveBack(weights);
        };
        deal(positions, adder, scratch);
        return totals;
    }

    /** Deals positions out to the patches, which are visited in the order of the cover. */
    public void deal(Points positions, Visitor visitor, Scratch scratch) {
        if (positions.size > 0) {
            new Pass(positions, visitor, scratch).run(root);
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
        if (node instanceof Pair pair) {
            collect(pair.first, position, into);
            collect(pair.second, position, into);
        } else if (node instanceof Leaf patch) {
            into.add(patch);
        }
    }

    /**
     * Sieves a batch of positions down the tree, so that each patch evaluates all of its own in one go. They travel in
     * runs of consecutive ones, which on a grid lie side by side.
     */
    private static final class Pass {
        private static final int RUN = 32;

        private final Points positions;
        private final Bounds extent;
        private final Bounds[] runs;
        private final Scratch scratch;
        private final Visitor visitor;
        private final int[] members;
        /** A stack of lists of runs, one for each node on the way down. */
        private int[] selected;

        Pass(Points positions, Visitor visitor, Scratch scratch) {
            this.positions = positions;
            this.runs = new Bounds[(positions.size + RUN - 1) / RUN];
            Arrays.setAll(runs, run -> positions.bounds(run * RUN, endOf(run)));
            this.extent = Arrays.stream(runs).reduce(Bounds::union).orElseThrow();
            this.scratch = scratch;
            this.visitor = visitor;
            this.members = new int[positions.size];
            this.selected = IntStream.range(0, runs.length).toArray();
        }

        private int endOf(int run) {
            return Math.min(positions.size, (run + 1) * RUN);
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
            int to = keepsAll ? parentTo : sieve(support, parentFrom, parentTo);
            if (from == to) {
                return;
            }
            if (node instanceof Pair pair) {
                visit(pair.first, from, to);
                visit(pair.second, from, to);
            } else if (node instanceof Leaf patch) {
                show(patch, from, to);
            }
        }

        /** Stacks the runs of a list that meet the support on top of it, and returns the new top. */
        private int sieve(Bounds support, int from, int to) {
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

        private void show(Leaf patch, int from, int to) {
            Points own = scratch.borrowPoints((to - from) * RUN);
            gather(patch.support, from, to, own);
            if (own.size > 0) {
                visitor.visit(patch.weight, patch.fit, own, members);
            }
            scratch.giveBack(own);
        }

        private void gather(Bounds support, int from, int to, Points own) {
            int count = 0;
            for (int k = from; k < to; k++) {
                int end = endOf(selected[k]);
                for (int i = selected[k] * RUN; i < end; i++) {
                    if (support.contains(positions.x[i], positions.y[i], positions.z[i])) {
                        own.x[count] = positions.x[i];
                        own.y[count] = positions.y[i];
                        own.z[count] = positions.z[i];
                        members[count++] = i;
                    }
                }
            }
            own.size = count;
        }
    }
}
