package org.geoshepard.core.internal.pde.boundary;

import org.geoshepard.core.internal.geometry.Vector;

/**
 * A collocation point, at which one equation holds.
 *
 * @param viewpoint a nearby position clear of the boundary, from which visibility is tested
 * @param normal on a Neumann node, the outward unit normal
 * @param prescribed the head or the flux
 */
public record Node(Vector position, Vector viewpoint, Kind kind, Vector normal, double prescribed) {

    /** In order of priority where nodes are too close together to keep all. */
    public enum Kind {
        DIRICHLET,
        NEUMANN,
        INTERIOR
    }
}
