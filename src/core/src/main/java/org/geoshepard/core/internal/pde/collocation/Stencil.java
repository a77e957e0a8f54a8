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
 * The local fit around one node: the singular functions of one corner, plus a polynomial that interpolates the
 * remainder at some visible nodes.
 */
record Stencil(
        Nodes nodes,
        Vector viewpoint,
        LejaPoints points,
        @Nullable Singularity singularity) {
    /** The offset of the two Gauss-Legendre points from the middle of a face, as a fraction of its length. */
    private static final double GAUSS_OFFSET = Math.sqrt(1 / 12.0);

    int size() {
        return points.nodes().length;
    }

    /** Adds to a row a linear operator applied to the fit at a position, in terms of the unknowns. */
    void addTo(Map<Integer, Double> row, ToDoubleFunction<Jet> operator, Vector position) {
        add(
                row,
                points.applyToLagrangeBasis(operator, position),
                (corner, term) ->
                        operator.applyAsDouble(corner.jetAt(term, position, corner.angleOf(position, viewpoint))));
    }

    /** Adds to a row the fit's normal derivative, integrated along a face, times a factor. Exact up to degree 4. */
    void addFluxTo(Map<Integer, Double> row, ControlVolume.Face face, double factor) {
        Vector across = face.normal().times(factor / 2);
        double[] weights = points.applyToLagrangeBasis(jet -> jet.gradient().dot(across), face.at(0.5 - GAUSS_OFFSET));
        double[] second = points.applyToLagrangeBasis(jet -> jet.gradient().dot(across), face.at(0.5 + GAUSS_OFFSET));
        Arrays.setAll(weights, i -> weights[i] + second[i]);
        add(row, weights, (corner, term) -> factor * corner.fluxThrough(term, face, viewpoint));
    }

    /** Adds a linear functional, given its values on the Lagrange polynomials and on each singular function. */
    private void add(Map<Integer, Double> row, double[] weights, ToDoubleBiFunction<Singularity, Integer> ofTerm) {
        int[] members = points.nodes();
        for (int i = 0; i < members.length; i++) {
            row.merge(members[i], weights[i], Double::sum);
        }
        if (singularity == null) {
            return;
        }
        double[] angles = Arrays.stream(members)
                .mapToDouble(member -> singularity.angleOf(nodes.get(member), viewpoint))
                .toArray();
        for (int term = 0; term < singularity.size(); term++) {
            double residual = ofTerm.applyAsDouble(singularity, term);
            for (int i = 0; i < members.length; i++) {
                residual -= weights[i]
                        * singularity.termAt(term, nodes.get(members[i]).position(), angles[i]);
            }
            row.merge(singularity.unknown(term), residual, Double::sum);
        }
    }

    ToDoubleBiFunction<Vector, Scratch> fit(double[] unknowns) {
        Singularity corner = singularity;
        if (corner == null) {
            return points.interpolate(node -> unknowns[node])::valueAt;
        }
        NodalFunction smoothPart = points.interpolate(node -> unknowns[node]
                - corner.sumAt(nodes.get(node).position(), corner.angleOf(nodes.get(node), viewpoint), unknowns));
        return (position, scratch) -> smoothPart.valueAt(position, scratch)
                + corner.sumAt(position, corner.angleOf(position, viewpoint), unknowns);
    }
}
