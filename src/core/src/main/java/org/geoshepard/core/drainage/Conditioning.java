package org.geoshepard.core.drainage;

import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.terrain.Dem;
import org.locationtech.jts.geom.LineString;

/** A way to change a DEM so that every cell has a path off the grid that never climbs. */
public enum Conditioning {
    /** Raises each depression to the level at which it spills, and no higher. */
    FILL,
    /** Cuts the cheapest level channel out of each depression, and raises nothing. */
    BREACH;

    public Dem apply(Dem dem, Job job) {
        Lattice lattice = new Lattice(dem.grid(), job.part(0, 0.05));
        return switch (this) {
            case FILL -> Filler.fill(dem, lattice, job.part(0.05, 1));
            case BREACH -> Breacher.breach(dem, lattice, job.part(0.05, 1));
        };
    }

    /**
     * Burns mapped streams in first, so that they run downhill to the lowest end of each network.
     *
     * @param streams lines in the grid's coordinates, drawn in either direction
     * @param depth how far a stream is set below its lowest bank, in the unit of the heights
     */
    public Dem apply(Dem dem, List<LineString> streams, double depth, Job job) {
        return apply(StreamBurner.burn(dem, streams, depth, job.part(0, 0.2)), job.part(0.2, 1));
    }
}
