package org.geoshepard.core.internal.pde.collocation;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import org.geoshepard.core.internal.fit.LejaPoints;
import org.geoshepard.core.internal.function.NodalFunction;
import org.geoshepard.core.internal.function.Scratch;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.pde.boundary.ControlVolume;
import org.geoshepard.core.internal.pde.boundary.Nodes;
import org.jspecify.annotations.Nullable;

/**
 * The local fit round one node: the singular functions of one corner, and a polynomial through what they leave of the values
 * at some nodes in sight.
 */
record Stencil(
        Nodes nodes,
        Vector eye,
        LejaPoints points,
        @Nullable Singularity singularity) {
    /** Gauss's two points lie this share of a side from its middle. */
    private static final double GAUSS = Math.sqrt(1 / 12.0);

    int size() {
        return points.nodes().length;
    }

    /** Adds to a row what a linear operator makes of the fit at a place, in terms of the unknowns. */
    void addTo(Map<Integer, Double> row, ToDoubleFunction<Jet> operator, Vector place) {
        add(
                row,
                points.lagrangeUnder(operator, place),
                (corner, term) -> operator.applyAsDouble(corner.jetAt(term, place, corner.angleOf(place, eye))));
    }

    /** Adds to a row the fit's slope across a side, integrated along it, times a factor. It is exact up to degree 4. */
    void addFlowTo(Map<Integer, Double> row, ControlVolume.Side side, double factor) {
        Vector across = side.outward().times(factor / 2);
        double[] weights = points.lagrangeUnder(jet -> jet.gradient().dot(across), side.at(0.5 - GAUSS));
        double[] second = points.lagrangeUnder(jet -> jet.gradient().dot(across), side.at(0.5 + GAUSS));
        Arrays.setAll(weights, i -> weights[i] + second[i]);
        add(row, weights, (corner, term) -> factor * corner.flowThrough(term, side, eye));
    }

    /** Adds a functional, given what it makes of the Lagrange polynomials and of each singular function. */
    private void add(Map<Integer, Double> row, double[] weights, ToDoubleBiFunction<Singularity, Integer> ofTerm) {
        int[] members = points.nodes();
        for (int i = 0; i < members.length; i++) {
            row.merge(members[i], weights[i], Double::sum);
        }
        if (singularity == null) {
            return;
        }
        double[] angles = Arrays.stream(members)
                .mapToDouble(member -> singularity.angleOf(nodes.get(member), eye))
                .toArray();
        for (int term = 0; term < singularity.size(); term++) {
            double missed = ofTerm.applyAsDouble(singularity, term);
            for (int i = 0; i < members.length; i++) {
                missed -= weights[i]
                        * singularity.termAt(term, nodes.get(members[i]).position(), angles[i]);
            }
            row.merge(singularity.unknown(term), missed, Double::sum);
        }
    }

    ToDoubleBiFunction<Vector, Scratch> fit(double[] unknowns) {
        Singularity corner = singularity;
        if (corner == null) {
            return points.through(node -> unknowns[node])::valueAt;
        }
        NodalFunction rest = points.through(node -> unknowns[node]
                - corner.sumAt(nodes.get(node).position(), corner.angleOf(nodes.get(node), eye), unknowns));
        return (place, scratch) ->
                rest.valueAt(place, scratch) + corner.sumAt(place, corner.angleOf(place, eye), unknowns);
    }
}
