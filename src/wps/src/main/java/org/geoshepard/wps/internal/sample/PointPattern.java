package org.geoshepard.wps.internal.sample;

import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.referencing.Crs;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** How the positions of a survey are spread, as far as that decides whether a grid can show them. */
enum PointPattern {
    DISPERSED(""),
    COINCIDENT("The samples all lie at one point"),
    COLLINEAR("The samples lie on one line"),
    NEARLY_COLLINEAR("The samples lie almost on one line"),
    CLUSTERED("The samples lie in small clusters that are hundreds of times their size apart");

    /** A strip this narrow for its length is a line. That allows for centimetres of round-off along 100 m. */
    private static final double LINE_WIDTH = 1e-4;

    /** A strip this narrow is about half a cell of the coarsest default grid. It is a line with coarser round-off, or a transect. */
    private static final double STRIP_WIDTH = 1e-3;

    /** A few samples on a line are so far apart that their buffered hull still covers a useful strip. */
    private static final int MIN_REFUSED_ON_A_LINE = 10;

    /** The side of the lattice in which clusters are counted, which is that of the coarsest default grid. */
    private static final int LATTICE = 256;

    /** Two clusters that are smaller than a cell of the lattice touch at most this many. */
    private static final int CLUSTER_CELLS = 8;

    /** Fewer positions in a cell may just be neighbouring stations. */
    private static final int POSITIONS_PER_CELL = 20;

    private final String description;

    PointPattern(String description) {
        this.description = description;
    }

    static PointPattern of(PositionSketch sketch, Envelope extent) {
        double period = sketch.period();
        List<Coordinate> positions = sketch.positions().stream()
                .map(at -> new Coordinate(Crs.wrap(at.x, extent.centre().x - period / 2, period), at.y))
                .toList();
        if (extent.maxExtent() == 0) {
            return COINCIDENT;
        }
        double cell = extent.maxExtent() / LATTICE;
        long cells = positions.stream()
                .map(at -> new Coordinate(Math.floor(at.x / cell), Math.floor(at.y / cell)))
                .distinct()
                .count();
        if (cells <= CLUSTER_CELLS && positions.size() >= POSITIONS_PER_CELL * cells) {
            return CLUSTERED;
        }
        // A long stretch of a parallel is a curve on the ground.
        if (extent.getWidth() >= period / 8) {
            return DISPERSED;
        }
        LineSegment chord = PositionSketch.chordOf(positions);
        double width = positions.stream()
                        .mapToDouble(chord::distancePerpendicular)
                        .max()
                        .orElseThrow()
                / chord.getLength();
        if (width <= LINE_WIDTH) {
            return COLLINEAR;
        }
        return width <= STRIP_WIDTH ? NEARLY_COLLINEAR : DISPERSED;
    }

    /** Warns unless the samples cover an area, or refuses if the grid would also take its cells from their hull. */
    void check(String extent, long rows, boolean isHullGrid, Job job) {
        boolean isUseless = this == COINCIDENT ? rows > 1 : this == COLLINEAR && rows >= MIN_REFUSED_ON_A_LINE;
        if (isHullGrid && isUseless) {
            throw new BadInputException(
                    "%s (%s), so they define no surface. Check the columns of their coordinates. To grid them anyway, give outputBBOX.",
                    description, extent);
        }
        if (this == CLUSTERED) {
            job.warn(
                    "%s (%s), so little of a grid is near any. Check the CRS of each layer, or grid each cluster alone.",
                    description, extent);
        } else if (this != DISPERSED) {
            job.warn("%s (%s), so they say nothing of the surface away from it.", description, extent);
        }
    }
}
