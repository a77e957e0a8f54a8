package org.geoshepard.core.internal.pde.collocation;

import java.util.function.ToDoubleFunction;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.pde.boundary.Node;

/**
 * The Laplacian of the field, plus the field times the square of a wave number, plus a source, is 0. At a node it is scaled
 * by the spacing to the units of the field.
 */
public record Equation(double waveNumber, double source) {

    /** The equation for what a field has above a datum. */
    Equation above(double datum) {
        return new Equation(waveNumber, source + waveNumber * waveNumber * datum);
    }

    /** The left side at a node: this equation, or the flux condition in its place. */
    ToDoubleFunction<Jet> operatorAt(Node node, double spacing) {
        return node.kind() == Node.Kind.FLUX
                ? jet -> spacing * jet.gradient().dot(node.normal())
                : jet -> spacing * spacing * (jet.rowX().x() + jet.rowY().y() + waveNumber * waveNumber * jet.value());
    }

    double loadAt(Node node, double spacing) {
        return node.kind() == Node.Kind.FLUX ? spacing * node.given() : -spacing * spacing * source;
    }
}
