package org.geoshepard.core.internal.pde.collocation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.linalg.SparseRow;
import org.geoshepard.core.internal.pde.boundary.ControlVolume;
import org.geoshepard.core.internal.pde.boundary.Nodes;

/**
 * The equation integrated over the control volume of a node: the flux through its faces balances its source.
 *
 * <p>The paper of {@link MultinodeScheme} collocates the Neumann condition at single nodes. On a boundary that bends at
 * the scale of the spacing, that does not conserve mass, and its error was often half the range of the field. Finite
 * volumes are conservative however irregular they are.
 */
final class FiniteVolumeEquation {
    private final Map<Integer, Double> row = new HashMap<>();
    private final double load;

    FiniteVolumeEquation(Nodes nodes, int node, Stencil[] stencils, Equation equation) {
        ControlVolume volume = ControlVolume.of(nodes, node);
        for (ControlVolume.Face face : volume.faces()) {
            face.sources()
                    .forEach(source -> stencils[source].addFluxTo(
                            row, face, 1.0 / face.sources().size()));
            if (equation.waveNumber() > 0) {
                addVolumeIntegral(nodes.get(node).position(), face, stencils[node], Math.pow(equation.waveNumber(), 2));
            }
        }
        this.load = -volume.inflow() - equation.source() * volume.area();
    }

    /** Integrates the field over the triangle between the node and a face, by the edge-midpoint rule. */
    private void addVolumeIntegral(Vector centre, ControlVolume.Face face, Stencil stencil, double factor) {
        double weight = factor * face.from().minus(centre).dot(face.normal()) / 6;
        for (Vector position : List.of(
                face.at(0.5),
                centre.plus(face.from()).times(0.5),
                centre.plus(face.to()).times(0.5))) {
            stencil.addTo(row, jet -> weight * jet.value(), position);
        }
    }

    SparseRow row() {
        return SparseRow.of(row);
    }

    double load() {
        return load;
    }
}
