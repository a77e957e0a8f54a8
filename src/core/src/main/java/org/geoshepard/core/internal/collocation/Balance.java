package org.geoshepard.core.internal.collocation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoshepard.core.internal.outline.Cell;
import org.geoshepard.core.internal.outline.Nodes;
import org.geoshepard.core.internal.space.Vector;

/**
 * The equation integrated over the cell of a node: what flows in through its sides makes up for its source.
 *
 * <p>The paper holds the flux condition at single nodes. On an outline with bends at the scale of the spacing that loses
 * water, and was often wrong by half the range of the field. What leaves one cell enters the next, however rough they are.
 */
final class Balance {
    private final Map<Integer, Double> row = new HashMap<>();
    private final double load;

    Balance(Nodes nodes, int node, Stencil[] stencils, Equation equation) {
        Cell cell = Cell.of(nodes, node);
        for (Cell.Side side : cell.sides()) {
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
    private void addContent(Vector centre, Cell.Side side, Stencil stencil, double factor) {
        double weight = factor * side.from().minus(centre).dot(side.outward()) / 6;
        for (Vector place : List.of(
                side.at(0.5),
                centre.plus(side.from()).times(0.5),
                centre.plus(side.to()).times(0.5))) {
            stencil.addTo(row, jet -> weight * jet.value(), place);
        }
    }

    Row row() {
        return Row.of(row);
    }

    double load() {
        return load;
    }
}
