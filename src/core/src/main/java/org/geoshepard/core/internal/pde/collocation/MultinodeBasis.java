package org.geoshepard.core.internal.pde.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.blend.MultinodeWeights;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.geoshepard.core.internal.pde.boundary.Node;
import org.geoshepard.core.internal.pde.boundary.Nodes;
import org.geoshepard.core.internal.pde.boundary.Visibility;

/** The cardinal functions of multinode Shepard interpolation, on stencils that reach through no wall. Immutable. */
final class MultinodeBasis implements Scheme.Basis {
    /** As in the paper. Above 2, only the stencils that hold a node count for the second derivatives there. */
    private static final double POWER = 4;

    private static final int NEIGHBORS = 8;

    /** Stencils with less of the weight are left out, which keeps the matrix sparse. */
    private static final double NEGLIGIBLE = 1e-6;

    /** Nodes within this many spacings of a wall hold the {@link FiniteVolumeEquation} of their cells. */
    private static final double BAND = 3;

    private final Nodes nodes;
    private final int degree;
    private final List<Singularity> singularities;
    private final Stencil[] stencils;
    private final MultinodeWeights weights;
    private final List<SparseRow> rows;
    private final double[] loads;

    MultinodeBasis(Nodes nodes, int degree, Equation equation, Job job) {
        this.nodes = nodes;
        this.degree = degree;
        Stencils choice = new Stencils(nodes, degree, job);
        this.singularities = choice.singularities();
        this.stencils = choice.choose(job.part(0, 0.3));
        this.weights = new MultinodeWeights(
                nodes.cloud(),
                Arrays.stream(stencils).map(stencil -> stencil.points().nodes()).toArray(int[][]::new),
                POWER,
                NEIGHBORS);
        SparseRow[] atNodes = new SparseRow[nodes.size()];
        this.loads = new double[nodes.size()];
        job.part(0.3, 1).forEach(nodes.size(), node -> atNodes[node] = equate(node, equation));
        this.rows = Stream.concat(
                        Arrays.stream(atNodes), singularities.stream().flatMap(point -> point.rows().stream()))
                .toList();
    }

    /** Sets the load of a node, and returns its row. A node with a value needs neither. */
    private SparseRow equate(int index, Equation equation) {
        Node node = nodes.get(index);
        double band = BAND * nodes.spacing();
        if (node.kind() == Node.Kind.VALUE) {
            return SparseRow.of(Map.of());
        }
        if (nodes.sight().from(node.position(), band).isClear(band)) {
            List<MultinodeWeights.Share> shares = weights.sharesAt(node.position()).stream()
                    .filter(share -> share.part().value() > NEGLIGIBLE)
                    .toList();
            // A stencil of lower degree outweighs the others, and would give two nodes the same second derivatives.
            if (shares.stream().allMatch(share -> stencils[share.stencil()].size() == Monomials.count(2, degree))) {
                loads[index] = equation.loadAt(node, nodes.spacing());
                return rowOf(node, shares, equation.operatorAt(node, nodes.spacing()));
            }
        }
        FiniteVolumeEquation balance = new FiniteVolumeEquation(nodes, index, stencils, equation);
        loads[index] = balance.load();
        return balance.row();
    }

    @Override
    public double loadAt(int node) {
        return loads[node];
    }

    private SparseRow rowOf(Node node, List<MultinodeWeights.Share> shares, ToDoubleFunction<Jet> operator) {
        Map<Integer, Double> row = new HashMap<>();
        Jet total = shares.stream().map(MultinodeWeights.Share::part).reduce(Jet.ZERO, Jet::plus);
        for (MultinodeWeights.Share share : shares) {
            Jet part = share.part().over(total);
            stencils[share.stencil()].addTo(row, jet -> operator.applyAsDouble(part.times(jet)), node.position());
        }
        return SparseRow.of(row);
    }

    @Override
    public List<SparseRow> rows() {
        return rows;
    }

    @Override
    public List<Singularity> singularities() {
        return singularities;
    }

    @Override
    public String method() {
        return "multinode:degree=" + degree;
    }

    @Override
    public Supplier<ToDoubleFunction<Vector>> field(double[] unknowns, Job job) {
        List<ToDoubleBiFunction<Vector, Scratch>> fits = new ArrayList<>();
        for (Stencil stencil : stencils) {
            job.progress((double) fits.size() / stencils.length);
            fits.add(stencil.fit(unknowns));
        }
        return () -> {
            MultinodeWeights.Search search = weights.new Search();
            Scratch scratch = new Scratch();
            return place -> {
                search.find(place);
                return search.sampleHit() >= 0
                        ? unknowns[search.sampleHit()]
                        : blend(fits, unknowns, search, place, scratch);
            };
        };
    }

    private double blend(
            List<ToDoubleBiFunction<Vector, Scratch>> fits,
            double[] unknowns,
            MultinodeWeights.Search search,
            Vector place,
            Scratch scratch) {
        double[] says = new double[search.size()];
        search.weigh(says);
        Visibility.View view = nodes.sight().from(place, degree * nodes.spacing());
        double[] inSight = new double[says.length];
        Arrays.setAll(inSight, k -> view.reaches(stencils[search.stencil(k)].eye()) ? says[k] : 0);
        // A place between a curved outline and its chords sees no stencil, and takes them all.
        double[] used = Arrays.stream(inSight).sum() > NEGLIGIBLE ? inSight : says;
        double least = NEGLIGIBLE * Arrays.stream(used).sum();
        double sum = 0;
        double total = 0;
        DoubleSummaryStatistics around = new DoubleSummaryStatistics();
        boolean isRough = Stencils.isRough(view);
        for (int k = 0; k < used.length; k++) {
            if (used[k] > least) {
                sum += used[k] * fits.get(search.stencil(k)).applyAsDouble(place, scratch);
                total += used[k];
                if (isRough) {
                    Arrays.stream(stencils[search.stencil(k)].points().nodes())
                            .forEach(node -> around.accept(unknowns[node]));
                }
            }
        }
        // Among rough walls, where levels may step within a spacing, a fit could swing far past its nodes.
        return isRough ? Math.max(around.getMin(), Math.min(around.getMax(), sum / total)) : sum / total;
    }
}
