package org.geoshepard.core.internal.pde.collocation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.geoshepard.core.internal.pde.boundary.ControlVolume;
import org.geoshepard.core.internal.pde.boundary.Nodes;

/**
 * The equation integrated over the cell of a node: what flows in through its sides makes up for its source.
 *
 * <p>The paper holds the flux condition at single nodes. On an outline with bends at the scale of the spacing that loses
 * water, and was often wrong by half the range of the field. What leaves one cell enters the next, however rough they are.
 */
final class FiniteVolumeEquation {
    private final Map<Integer, Double> row = new HashMap<>();
    private final double load;

    FiniteVolumeEquation(Nodes nodes, int node, Stencil[] stencils, Equation equation) {
        ControlVolume cell = ControlVolume.of(nodes, node);
        for (ControlVolume.Side side : cell.sides()) {
            side.sources()
                    .forEach(source -> stencils[source].addFlowTo(
                            row, side, 1.0 / side.sources().size()));
            if (equation.waveNumber() > 0) {
                addContent(nodes.get(node).position(), side, stencils[node], Math.pow(equation.waveNumber(), 2));
            }
        }
        this.load = -cell.inflow() - equation.source() * cell.area();
    }

    /** The integral of the field over the triangle between the node and a side, from the midpoints of its edges. */
    private void addContent(Vector centre, ControlVolume.Side side, Stencil stencil, double factor) {
        double weight = factor * side.from().minus(centre).dot(side.outward()) / 6;
        for (Vector place : List.of(
                side.at(0.5),
                centre.plus(side.from()).times(0.5),
                centre.plus(side.to()).times(0.5))) {
            stencil.addTo(row, jet -> weight * jet.value(), place);
        }
    }

    SparseRow row() {
        return SparseRow.of(row);
    }

    double load() {
        return load;
    }
}
