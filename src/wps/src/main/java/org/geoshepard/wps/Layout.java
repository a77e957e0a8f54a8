package org.geoshepard.wps;

import java.util.Locale;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Surface;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Envelope;

/** A grid that fits the limits, in an east-first CRS. */
record Layout(GridSpec spec, CoordinateReferenceSystem crs) {

    /** The share of the heap that one grid's cells may take. */
    private static final double HEAP_SHARE = 0.6;

    /** A grid from the box's north-west corner. The counts are doubles, as a request can overflow any integer. */
    static Layout of(ReferencedEnvelope box, double cellWidth, double cellHeight, double columns, double rows) {
        double cells = columns * rows;
        String size =
                String.format(Locale.ROOT, "The grid would have %,.0f x %,.0f = %,.0f cells", columns, rows, cells);
        String mend = "Use a larger cellSize, a smaller outputBBOX or fewer columns and rows";
        int limit = Setting.MAX_CELLS.get();
        if (!(cells <= limit)) {
            throw new BadInputException(
                    "%s, and the limit is %,d. %s, or raise %s.", size, limit, mend, Setting.MAX_CELLS.key());
        }
        long heap = Runtime.getRuntime().maxMemory();
        if (cells * Float.BYTES > HEAP_SHARE * heap) {
            throw new BadInputException(
                    "%s, and a Java heap of %,d MB has room for %,.0f. %s, or raise -Xmx.",
                    size, heap >> 20, HEAP_SHARE * heap / Float.BYTES, mend);
        }
        return new Layout(
                new GridSpec(box.getMinX(), box.getMaxY(), cellWidth, cellHeight, (int) columns, (int) rows),
                box.getCoordinateReferenceSystem());
    }

    /** The surface on this grid, where the locator finds a place for a cell. */
    GridCoverage2D fill(String name, Surface surface, Locator locator, Survey survey, Job job) {
        return coverageOf(
                name, Grid.of(surface, spec, locator, job.part("Filling the grid", 0, 1)), surface, survey, job);
    }

    /** Wraps cells that were derived from a surface on this grid. */
    GridCoverage2D coverageOf(String name, Grid grid, Surface surface, Survey survey, Job job) {
        if (grid.isEmpty()) {
            explainEmpty(survey, job);
        }
        return Coverages.of(name, grid, crs, surface.method());
    }

    /** An empty grid beside the survey is a fair tile of a larger one, but one far from it is a mistake. */
    private void explainEmpty(Survey survey, Job job) {
        Envelope box = new Envelope(spec.west(), spec.east(), spec.south(), spec.north());
        Envelope surveyed = Reprojection.of(survey.extent(), crs);
        String message = String.format(
                Locale.ROOT,
                "No cell has a value: the grid spans %s, and the samples %s in %s.",
                Crs.describe(box),
                Crs.describe(survey.extent()),
                Crs.nameOf(survey.crs()));
        if (surveyed.isNull() || box.distance(surveyed) > surveyed.getDiameter()) {
            throw new Drawing.NothingToDraw(
                    new BadInputException("%s Check the CRS and axis order of outputBBOX and of each layer.", message));
        }
        job.note("%s", message);
    }
}
