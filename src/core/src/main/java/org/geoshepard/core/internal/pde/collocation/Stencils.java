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

/** Chooses the singular functions for some nodes, and the stencil of each. Threads may share it. */
final class Stencils {
    /** Of singular corners fewer spacings apart than this, the nodes can tell only the worst. */
    private static final double APART = 3;

    /** Walls bear on the stencils within this many spacings. */
    private static final double REACH = 4;

    /** Walls are rough where they run in over two directions this many radians apart: more than one corner explains. */
    private static final double BEND = 0.1;

    /** The most by which a stencil may magnify a change of its values into a slope, per spacing and degree. */
    private static final double SWING = 4;

    /** The slopes are tried half way to this many of the nearest nodes. */
    private static final int TRIED = 5;

    /** The most candidates for each term of a polynomial. */
    private static final double CANDIDATES = 2.5;

    private final Nodes nodes;
    private final int degree;
    private final List<Singularity> singularities = new ArrayList<>();

    Stencils(Nodes nodes, int degree, Job job) {
        this.nodes = nodes;
        this.degree = degree;
        int unknowns = nodes.size();
        List<Corner> worstFirst = nodes.corners().stream()
                .filter(Corner::isSingular)
                .sorted(Comparator.comparingDouble(Corner::severity))
                .toList();
        for (Corner corner : worstFirst) {
            job.progress(0);
            if (!isBesideWorse(corner.apex())) {
                Singularity singularity = new Singularity(corner, nodes, degreeAt(corner.apex()), unknowns);
                if (singularity.size() > 0) {
                    singularities.add(singularity);
                    unknowns += singularity.size();
                }
            }
        }
    }

    private boolean isBesideWorse(Vector apex) {
        double room = APART * nodes.spacing();
        Visibility.View view = nodes.sight().from(apex, room);
        return singularities.stream()
                .anyMatch(worse -> worse.apex().minus(apex).length() < room && view.reaches(worse.apex()));
    }

    /** Beside rough walls the field is not smooth enough for a high degree, which would only swing. */
    private int degreeAt(Vector place) {
        return isRough(nodes.sight().from(place, REACH * nodes.spacing())) ? 2 : degree;
    }

    static boolean isRough(Visibility.View view) {
        return view.directions(BEND) > 2;
    }

    List<Singularity> singularities() {
        return singularities;
    }

    Stencil[] choose(Job job) {
        Stencil[] stencils = new Stencil[nodes.size()];
        job.forEachWith(nodes.size(), () -> {
            NearestNeighbours nearest = new NearestNeighbours(nodes.cloud(), 4 * Monomials.count(2, degree));
            return node -> stencils[node] = stencilOf(nodes.get(node), nearest);
        });
        return stencils;
    }

    private Stencil stencilOf(Node node, NearestNeighbours nearest) {
        int[] seen = nodes.seenFrom(node.position(), node.eye(), nearest);
        Singularity singularity = singularities.stream()
                .filter(point -> point.faces(node.eye()))
                .min(Comparator.comparingDouble(
                        point -> point.apex().minus(node.eye()).length()))
                .orElse(null);
        // A node alone in a pocket looks through its walls.
        return new Stencil(
                nodes, node.eye(), pointsAmong(seen.length < 2 ? nearest.samplesFrom(0) : seen), singularity);
    }

    /** Takes the fewest candidates that will do. In a narrow place, where they would come from afar, the degree falls. */
    private LejaPoints pointsAmong(int[] seen) {
        for (int trial = degreeAt(nodes.get(seen[0]).position()); trial > 1; trial--) {
            Monomials monomials = new Monomials(2, trial);
            for (int count = monomials.count();
                    count <= Math.min(seen.length, CANDIDATES * monomials.count());
                    count++) {
                LejaPoints points = new LejaPoints(nodes.cloud(), monomials, Arrays.copyOf(seen, count));
                if (points.nodes().length == monomials.count() && isCalm(points, seen, SWING * trial)) {
                    return points;
                }
            }
        }
        Monomials plane = new Monomials(2, 1);
        return new LejaPoints(nodes.cloud(), plane, Arrays.copyOf(seen, Math.min(seen.length, 2 * plane.count())));
    }

    /** Whether the polynomial cannot swing much round the first node. Amid the lattice it never does. */
    private boolean isCalm(LejaPoints points, int[] seen, double most) {
        if (Arrays.stream(points.nodes()).allMatch(node -> nodes.get(node).kind() == Node.Kind.INNER)) {
            return true;
        }
        Vector centre = nodes.get(seen[0]).position();
        for (int i = 1; i < Math.min(seen.length, TRIED + 1); i++) {
            Vector place = centre.plus(nodes.get(seen[i]).position()).times(0.5);
            for (Vector axis : List.of(Vector.X, Vector.Y)) {
                double[] slopes = points.lagrangeUnder(jet -> jet.gradient().dot(axis), place);
                if (nodes.spacing() * Arrays.stream(slopes).map(Math::abs).sum() > most) {
                    return false;
                }
            }
        }
        return true;
    }
}
