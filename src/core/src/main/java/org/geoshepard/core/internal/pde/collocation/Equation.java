package org.geoshepard.core.internal.pde.collocation;

import java.util.function.ToDoubleFunction;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.pde.boundary.Node;

/**
 * The equation {@code laplacian(u) + waveNumber^2 u + source = 0}, which covers those of Laplace, Poisson and
 * Helmholtz. At a node it is scaled by the spacing to the units of the field.
 */
public record Equation(double waveNumber, double source) {

    /** The equation for the field minus a datum. */
    Equation relativeTo(double datum) {
        return new Equation(waveNumber, source + waveNumber * waveNumber * datum);
    }

    /** The left-hand side at a node: this equation's operator, or the normal derivative at a Neumann node. */
    ToDoubleFunction<Jet> operatorAt(Node node, double spacing) {
        return node.kind() == Node.Kind.NEUMANN
                ? jet -> spacing * jet.gradient().dot(node.normal())
                : jet -> spacing * spacing * (jet.rowX().x() + jet.rowY().y() + waveNumber * waveNumber * jet.value());
    }

    /** The right-hand side at a node. */
    double loadAt(Node node, double spacing) {
        return node.kind() == Node.Kind.NEUMANN ? spacing * node.prescribed() : -spacing * spacing * source;
    }
}
