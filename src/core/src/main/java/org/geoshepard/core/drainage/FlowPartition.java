package org.geoshepard.core.drainage;

/**
 * A rule that splits a cell's flow among lower neighbours. Proportions are recomputed, as they are too large to store.
 */
interface FlowPartition {

    /** The set of neighbours that receive flow. If it is empty, the cell follows its D8 direction. */
    int receivers(int cell, double[] distances);

    /** Writes a weight for each direction of a set of several receivers. */
    void weigh(int cell, int receivers, double[] distances, double[] weights);
}
