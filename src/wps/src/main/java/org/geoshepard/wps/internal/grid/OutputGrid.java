package org.geoshepard.wps.internal.grid;

import java.util.Locale;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.rendering.RenderingTransformation;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Envelope;

/** A grid that fits the limits, in an east-first CRS. */
public record OutputGrid(GridSpec spec, CoordinateReferenceSystem crs) {

    /** A grid from the box's north-west corner. The counts are doubles, as a request can overflow any integer. */
    static OutputGrid of(
            ReferencedEnvelope box, double cellWidth, double cellHeight, double columns, double rows, Job job) {
        claim(String.format(Locale.ROOT, "%,.0f x %,.0f", columns, rows), columns * rows, 0, job);
        return new OutputGrid(
                new GridSpec(box.getMinX(), box.getMaxY(), cellWidth, cellHeight, (int) columns, (int) rows),
                box.getCoordinateReferenceSystem());
    }

    /** The limits of one grid hold for all its bands together. */
    public void claimBands(int bands, Job job) {
        String shape = String.format(Locale.ROOT, "%,d levels of %,d x %,d", bands, spec.width(), spec.height());
        claim(shape, (double) bands * spec.cellCount(), spec.cellCount(), job);
    }

    private static void claim(String shape, double cells, int claimed, Job job) {
        String size = String.format(Locale.ROOT, "%s = %,.0f cells", shape, cells);
        int limit = Setting.MAX_CELLS.get();
        if (!(cells <= limit)) {
            throw new BadInputException(
                    "The grid would have %s, and the limit is %,d. Use a larger cellSize, a smaller outputBBOX or fewer columns and rows, or raise %s.",
                    size, limit, Setting.MAX_CELLS.key());
        }
        job.claim(MemoryEstimates.CELL * ((long) cells - claimed), "a grid of " + size);
    }

    /** The surface on this grid, where the locator finds a place for a cell. */
    public GridCoverage2D fill(String name, Surface surface, Locator locator, SampleLayer survey, Job job) {
        return coverageOf(
                name, Grid.of(surface, spec, locator, job.part("Filling the grid", 0, 1)), surface, survey, job);
    }

    /** Wraps cells that were derived from a surface on this grid. */
    public GridCoverage2D coverageOf(String name, Grid grid, Surface surface, SampleLayer survey, Job job) {
        if (grid.isEmpty()) {
            explainEmpty(survey, job);
        }
        return Coverages.of(name, grid, crs, surface.method());
    }

    /** An empty grid beside the survey is a fair tile of a larger one, but one far from it is a mistake. */
    private void explainEmpty(SampleLayer survey, Job job) {
        Envelope box = new Envelope(spec.west(), spec.east(), spec.south(), spec.north());
        Envelope surveyed = Reprojection.of(survey.extent(), crs);
        String message = String.format(
                Locale.ROOT,
                "No cell has a value: the grid spans %s, and the samples %s in %s.",
                Crs.describe(box),
                Crs.describe(survey.extent()),
                Crs.nameOf(survey.crs()));
        if (surveyed.isNull() || box.distance(surveyed) > surveyed.getDiameter()) {
            throw new RenderingTransformation.NothingToDraw(
                    new BadInputException("%s Check the CRS and axis order of outputBBOX and of each layer.", message));
        }
        job.note("%s", message);
    }
}
