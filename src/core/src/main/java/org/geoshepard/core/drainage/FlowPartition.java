package org.geoshepard.core.drainage;

/** A rule that parts a cell's water among several lower neighbours. Shares are worked out anew, as storing them would not fit. */
interface FlowPartition {

    /** The set of neighbours that receive water, or none to leave the cell to its D8 direction. */
    int receivers(int cell, double[] distances);

    /** Writes a weight for each direction of a set of several receivers. */
    void weigh(int cell, int receivers, double[] distances, double[] weights);
}
