package org.geoshepard.core.internal.pde.boundary;

import org.geoshepard.core.internal.geometry.Vector;

/**
 * A place at which one equation holds.
 *
 * @param eye a place beside it that is clear of the walls, from which it looks for its neighbours
 * @param normal on a flux node, the unit vector out of the domain
 * @param given the value or the flux
 */
public record Node(Vector position, Vector eye, Kind kind, Vector normal, double given) {

    /** In the order in which nodes get a place where there is not room for all. */
    public enum Kind {
        VALUE,
        FLUX,
        INNER
    }
}
