package org.geoshepard.wps.internal.grid;

import java.util.Locale;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.surface.CovariateCheck;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Envelope;

/** A grid within the size limits, in an east-first CRS. */
public record OutputGrid(GridSpec spec, CoordinateReferenceSystem crs) {

    /** Checks the size of a grid, and reserves its memory. */
    public static OutputGrid of(GridDefinition grid, Job job) {
        claim(
                String.format(Locale.ROOT, "%,.0f x %,.0f", grid.columns(), grid.rows()),
                grid.columns() * grid.rows(),
                0,
                job);
        GridSpec spec = new GridSpec(
                grid.box().getMinX(),
                grid.box().getMaxY(),
                grid.cellWidth(),
                grid.cellHeight(),
                (int) grid.columns(),
                (int) grid.rows());
        return new OutputGrid(spec, grid.crs());
    }

    /** The limit on cells applies to all its bands together. */
    public void claimBands(int bands, String kind, Job job) {
        String shape = String.format(Locale.ROOT, "%,d %s of %,d x %,d", bands, kind, spec.width(), spec.height());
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

    /** Evaluates a surface at the cells that the locator does not mask. If they are heights, they keep their vertical CRS. */
    public GridCoverage2D fill(String name, Surface surface, Locator locator, SampleLayer data, Job job) {
        return heightsOf(name, cellsOf(surface, locator, data, job.part("Filling the grid", 0, 1)), surface, data, job);
    }

    /** The values of those cells. It reports any whose covariate is missing or out of range. */
    public Grid cellsOf(Surface surface, Locator locator, SampleLayer data, Job job) {
        CovariateCheck check = new CovariateCheck(data.samples());
        Grid grid = Grid.of(check.watching(surface), spec, locator, job);
        check.report("cells", job);
        return grid;
    }

    /** Wraps cells on this grid that are in the unit of a surface. If they are heights, they keep their vertical CRS. */
    public GridCoverage2D heightsOf(String name, Grid grid, Surface surface, SampleLayer data, Job job) {
        if (grid.isEmpty()) {
            explainEmpty(data, job);
        }
        CoordinateReferenceSystem fullCrs =
                data.quantity().isHeight() ? data.survey().heightsOn(crs, job) : crs;
        return data.quantity().label(Coverages.of(name, grid, fullCrs, surface.method()));
    }

    /** Wraps cells that were derived from a surface on this grid, and are not heights. */
    public GridCoverage2D coverageOf(String name, Grid grid, Surface surface, SampleLayer data, Job job) {
        if (grid.isEmpty()) {
            explainEmpty(data, job);
        }
        return Coverages.of(name, grid, crs, surface.method());
    }

    void explainEmpty(SampleLayer data, Job job) {
        explainEmpty(
                new ReferencedEnvelope(spec.west(), spec.east(), spec.south(), spec.north(), crs), data.extent(), job);
    }

    /** An empty grid next to the samples may be a tile of a larger one, but one far from them is a mistake. */
    public static void explainEmpty(ReferencedEnvelope box, ReferencedEnvelope samples, Job job) {
        Envelope surveyed = Reprojection.envelopeOf(samples, box.getCoordinateReferenceSystem());
        String message = String.format(
                Locale.ROOT,
                "No cell has a value: the grid spans %s, and the samples %s.",
                Crs.describe(box),
                Crs.describeWithCrs(samples));
        if (surveyed.isNull() || box.distance(surveyed) > surveyed.getDiameter()) {
            throw new NothingToDrawException(
                    new BadInputException("%s Check the CRS and axis order of outputBBOX and of each layer.", message));
        }
        job.warn("%s", message);
    }
}
