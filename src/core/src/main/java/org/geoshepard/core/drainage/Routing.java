package org.geoshepard.core.drainage;

/** How a cell's flow is distributed among its neighbours. Across a flat, all three follow the D8 direction. */
public enum Routing {
    /** All to the steepest neighbour (O'Callaghan and Mark 1984). */
    D8,
    /** To the two neighbours on either side of the steepest direction (D-infinity; Tarboton 1997). */
    DINF,
    /** To all lower neighbours, in proportion to slope to the power of 1.1 (multiple flow direction; Freeman 1991). */
    MFD
}
