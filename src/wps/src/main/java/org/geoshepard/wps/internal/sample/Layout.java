package org.geoshepard.wps.internal.sample;

import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.referencing.Crs;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;

/** How the positions of a survey are spread, as far as that decides whether a grid can show them. */
enum Layout {
    AREA(""),
    ONE_PLACE("The samples all lie at one place"),
    ONE_LINE("The samples lie on one line"),
    SMALL_GROUPS("The samples lie in small groups that are hundreds of times their size apart");

    /** A strip this narrow for its length is a line. That allows for centimetres of round-off along 100 m. */
    private static final double LINE_WIDTH = 1e-4;

    /** A few samples on a line are so far apart that their buffered hull still covers a useful strip. */
    private static final int MIN_REFUSED_ON_A_LINE = 10;

    /** The side of the lattice in which groups are counted, which is that of the coarsest default grid. */
    private static final int LATTICE = 256;

    /** Two groups that are smaller than a cell of the lattice touch at most this many. */
    private static final int GROUP_CELLS = 8;

    /** Fewer positions in a cell may just be neighbouring stations. */
    private static final int POSITIONS_PER_CELL = 20;

    private final String description;

    Layout(String description) {
        this.description = description;
    }

    static Layout of(PositionSketch sketch, Envelope extent) {
        double period = sketch.period();
        List<Coordinate> positions = sketch.positions().stream()
                .map(at -> new Coordinate(Crs.wrap(at.x, extent.centre().x - period / 2, period), at.y))
                .toList();
        if (extent.maxExtent() == 0) {
            return ONE_PLACE;
        }
        double cell = extent.maxExtent() / LATTICE;
        long cells = positions.stream()
                .map(at -> new Coordinate(Math.floor(at.x / cell), Math.floor(at.y / cell)))
                .distinct()
                .count();
        if (cells <= GROUP_CELLS && positions.size() >= POSITIONS_PER_CELL * cells) {
            return SMALL_GROUPS;
        }
        LineSegment chord = PositionSketch.chordOf(positions);
        double tolerance = LINE_WIDTH * chord.getLength();
        // A long stretch of a parallel is a curve on the ground.
        boolean isLine = extent.getWidth() < period / 8
                && positions.stream().allMatch(at -> chord.distancePerpendicular(at) <= tolerance);
        return isLine ? ONE_LINE : AREA;
    }

    /** Warns unless the samples cover an area, or refuses if the grid would also take its cells from their hull. */
    void check(String extent, long rows, boolean isHullGrid, Job job) {
        boolean isUseless = this == ONE_PLACE ? rows > 1 : this == ONE_LINE && rows >= MIN_REFUSED_ON_A_LINE;
        if (isHullGrid && isUseless) {
            throw new BadInputException(
                    "%s (%s), so they define no surface. Check the columns of their coordinates. To grid them anyway, give outputBBOX.",
                    description, extent);
        }
        if (this == SMALL_GROUPS) {
            job.warn(
                    "%s (%s), so little of a grid is near any. Check the CRS of each layer, or grid each group alone.",
                    description, extent);
        } else if (this != AREA) {
            job.warn("%s (%s), so they say nothing of the surface away from it.", description, extent);
        }
    }
}
