package org.geoshepard.core.internal.pde.collocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.fit.LejaPoints;
import org.geoshepard.core.internal.fit.Monomials;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.pde.boundary.Corner;
import org.geoshepard.core.internal.pde.boundary.Node;
import org.geoshepard.core.internal.pde.boundary.Nodes;
import org.geoshepard.core.internal.pde.boundary.Visibility;

/** Selects the singular corners of a set of nodes, and the stencil of each node. Threads may share it. */
final class StencilSelector {
    /**
     * Of singular corners closer than this many spacings, the nodes resolve only the strongest. In the sensitivity
     * runs, 1.5 and 6 give the same errors.
     */
    private static final double MIN_CORNER_SEPARATION = 3;

    /**
     * The boundary affects the degree of stencils within this many spacings. In the sensitivity runs, 2 and 8 change no
     * error by more than 5 %.
     */
    private static final double ROUGHNESS_RADIUS = 4;

    /**
     * The boundary is rough where it has more than the two directions of one corner, this many radians apart. A
     * judgement on the safe side: in the sensitivity runs only the annulus gains from a higher value, 12 % at 0.4.
     */
    private static final double DIRECTION_TOLERANCE = 0.1;

    /**
     * The most by which a stencil may amplify a change in its values into a gradient, per spacing and degree. In the
     * sensitivity runs, 2 raises errors up to 600-fold and no limit raises two of them about tenfold. At 8 all four
     * fall, that of Motz's problem 40-fold.
     */
    private static final double MAX_AMPLIFICATION = 4;

    /**
     * The amplification is probed halfway to this many of the nearest nodes. A judgement: about one ring of neighbours.
     */
    private static final int STABILITY_PROBES = 5;

    /**
     * The limit on candidates per polynomial term. In the sensitivity runs, 1.5 raises errors up to 110-fold, and 4
     * lowers two and raises one.
     */
    private static final double MAX_CANDIDATES_PER_TERM = 2.5;

    private final Nodes nodes;
    private final int degree;
    private final List<Singularity> singularities = new ArrayList<>();

    StencilSelector(Nodes nodes, int degree, Job job) {
        this.nodes = nodes;
        this.degree = degree;
        int unknowns = nodes.size();
        List<Corner> strongestFirst = nodes.corners().stream()
                .filter(Corner::isSingular)
                .sorted(Comparator.comparingDouble(Corner::leadingExponent))
                .toList();
        for (Corner corner : strongestFirst) {
            job.progress(0);
            if (!isNearStronger(corner.apex())) {
                Singularity singularity = new Singularity(corner, nodes, degreeAt(corner.apex()), unknowns);
                if (singularity.size() > 0) {
                    singularities.add(singularity);
                    unknowns += singularity.size();
                }
            }
        }
    }

    private boolean isNearStronger(Vector apex) {
        double separation = MIN_CORNER_SEPARATION * nodes.spacing();
        Visibility.View view = nodes.visibility().from(apex, separation);
        return singularities.stream()
                .anyMatch(stronger -> stronger.apex().minus(apex).length() < separation && view.sees(stronger.apex()));
    }

    /** Near a rough boundary the field is not smooth enough for a high degree, which would only oscillate. */
    private int degreeAt(Vector position) {
        return isRough(nodes.visibility().from(position, ROUGHNESS_RADIUS * nodes.spacing())) ? 2 : degree;
    }

    static boolean isRough(Visibility.View view) {
        return view.directions(DIRECTION_TOLERANCE) > 2;
    }

    List<Singularity> singularities() {
        return singularities;
    }

    Stencil[] choose(Job job) {
        Stencil[] stencils = new Stencil[nodes.size()];
        job.forEachWith(nodes.size(), () -> {
            NearestNeighbours nearest = new NearestNeighbours(nodes.samples(), 4 * Monomials.count(2, degree));
            return node -> stencils[node] = stencilOf(nodes.get(node), nearest);
        });
        return stencils;
    }

    private Stencil stencilOf(Node node, NearestNeighbours nearest) {
        int[] visible = nodes.visibleFrom(node.position(), node.viewpoint(), nearest);
        Singularity singularity = singularities.stream()
                .filter(point -> point.isInWedge(node.viewpoint()))
                .min(Comparator.comparingDouble(
                        point -> point.apex().minus(node.viewpoint()).length()))
                .orElse(null);
        // An isolated node ignores visibility.
        return new Stencil(
                nodes,
                node.viewpoint(),
                pointsAmong(visible.length < 2 ? nearest.samplesFrom(0) : visible),
                singularity);
    }

    /**
     * Uses the fewest candidates that suffice. Where the domain is narrow and they would be distant, the degree falls.
     */
    private LejaPoints pointsAmong(int[] visible) {
        for (int trial = degreeAt(nodes.get(visible[0]).position()); trial > 1; trial--) {
            Monomials monomials = new Monomials(2, trial);
            for (int count = monomials.count();
                    count <= Math.min(visible.length, MAX_CANDIDATES_PER_TERM * monomials.count());
                    count++) {
                LejaPoints points = new LejaPoints(nodes.samples(), monomials, Arrays.copyOf(visible, count));
                if (points.nodes().length == monomials.count()
                        && isStable(points, visible, MAX_AMPLIFICATION * trial)) {
                    return points;
                }
            }
        }
        Monomials plane = new Monomials(2, 1);
        return new LejaPoints(
                nodes.samples(), plane, Arrays.copyOf(visible, Math.min(visible.length, 2 * plane.count())));
    }

    /** Whether the polynomial cannot oscillate much around the first node. Inside the lattice it never does. */
    private boolean isStable(LejaPoints points, int[] visible, double maxAmplification) {
        if (Arrays.stream(points.nodes()).allMatch(node -> nodes.get(node).kind() == Node.Kind.INTERIOR)) {
            return true;
        }
        Vector centre = nodes.get(visible[0]).position();
        for (int i = 1; i < Math.min(visible.length, STABILITY_PROBES + 1); i++) {
            Vector position = centre.plus(nodes.get(visible[i]).position()).times(0.5);
            for (Vector axis : List.of(Vector.X, Vector.Y)) {
                double[] slopes =
                        points.applyToLagrangeBasis(jet -> jet.gradient().dot(axis), position);
                if (nodes.spacing() * Arrays.stream(slopes).map(Math::abs).sum() > maxAmplification) {
                    return false;
                }
            }
        }
        return true;
    }
}
