package org.geoshepard.wps.internal.coverage;

import java.awt.image.RenderedImage;
import java.util.Locale;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.terrain.CellSizes;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.DeclaredCrs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.GridSampleDimension;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Envelope;

/**
 * The first band of a coverage as a north-up grid in an east-first CRS, however it was stored.
 *
 * @param input the name of the input that it came from
 * @param crs the horizontal CRS
 * @param heightCrs the same with any vertical CRS, for results whose values are heights
 */
public record InputRaster(String input, Grid grid, CoordinateReferenceSystem crs, CoordinateReferenceSystem heightCrs) {

    /** The round-off, as a fraction of a cell, by which the edges of aligned grids may differ. */
    private static final double EDGE_TOLERANCE = 1e-3;

    /**
     * Copies the cells of a coverage.
     *
     * @param sourceCrs overrides the CRS of the coverage. Its axis order is ignored, as a raster states its own.
     * @param bytesPerCell the memory to reserve for each cell, which must cover the whole process
     */
    public static InputRaster read(
            String input,
            GridCoverage2D coverage,
            Optional<CoordinateReferenceSystem> sourceCrs,
            NoData noData,
            int bytesPerCell,
            Job job) {
        RenderedImage image = coverage.getRenderedImage();
        claim(input, (long) image.getWidth() * image.getHeight(), bytesPerCell, job);
        if (coverage.getNumSampleDimensions() > 1) {
            job.note("%s has %d bands, of which the first is used.", input, coverage.getNumSampleDimensions());
        }
        GeoTiffHeights inFile = GeoTiffHeights.of(coverage);
        CoordinateReferenceSystem declared = Coverages.crsOf(coverage);
        if (VerticalCrs.of(declared).isEmpty()) {
            declared = VerticalCrs.combine(declared, inFile.crs().orElse(null));
        }
        CoordinateReferenceSystem resolved = DeclaredCrs.resolve(input, declared, sourceCrs, job);
        CoordinateReferenceSystem crs = Crs.eastFirst(resolved);

        Grid grid = CoverageCells.read(input, coverage, noData, job);
        GridSampleDimension band = coverage.getSampleDimension(0);
        BandScale scale =
                inFile.unapplied().isIdentity() ? BandScale.of(band.getScale(), band.getOffset()) : inFile.unapplied();
        if (!scale.isIdentity()) {
            job.note("Applied the scale %s and the offset %s that %s declares.", scale.scale(), scale.offset(), input);
            scale.applyTo(grid.cells());
        }
        return new InputRaster(input, grid, crs, VerticalCrs.combine(crs, resolved));
    }

    private static void claim(String input, long cells, int bytesPerCell, Job job) {
        if (cells > Setting.MAX_CELLS.get()) {
            throw new BadInputException(
                    "%s has %,d cells, and the limit is %,d. Crop or coarsen it, or raise %s.",
                    input, cells, Setting.MAX_CELLS.get(), Setting.MAX_CELLS.key());
        }
        job.claim(bytesPerCell * cells, String.format(Locale.ROOT, "the %,d cells of %s", cells, input));
    }

    public ReferencedEnvelope extent() {
        GridSpec spec = grid.spec();
        return new ReferencedEnvelope(spec.west(), spec.east(), spec.south(), spec.north(), crs);
    }

    public void requireValues() {
        if (grid.isEmpty()) {
            throw new BadInputException("%s has no cell with a value. Check its NoData value and its extent.", input);
        }
    }

    /** Warns if the coordinates look like degrees and are not declared so, and rejects latitudes beyond the poles. */
    public void checkCoordinates(Job job) {
        CoordinateCheck.run(this, job);
    }

    /** The size of the cells on the ground, for a raster that must have some values. */
    public CellSizes sizes(Job job) {
        requireValues();
        checkCoordinates(job);
        return GroundCellSizes.of(input, grid.spec(), grid.spec().height(), crs, job);
    }

    /** As elevations in the declared unit, or else in that of the CRS. */
    public Dem asDem(Job job) {
        VerticalCrs.warnOfDepths(input, heightCrs, job);
        return new Dem(grid, sizes(job), Crs.heightUnit(heightCrs));
    }

    /** The grid, which must be aligned with another raster. It is not resampled, as that would change its sum. */
    public Grid alignedWith(InputRaster other) {
        GridSpec spec = other.grid.spec();
        Envelope own = Reprojection.envelopeOf(extent(), other.crs);
        boolean matches = grid.spec().width() == spec.width()
                && grid.spec().height() == spec.height()
                && Math.abs(own.getMinX() - spec.west()) + Math.abs(own.getMaxX() - spec.east())
                        < EDGE_TOLERANCE * spec.cellWidth()
                && Math.abs(own.getMinY() - spec.south()) + Math.abs(own.getMaxY() - spec.north())
                        < EDGE_TOLERANCE * spec.cellHeight();
        if (!matches) {
            throw new BadInputException(
                    "%s has %s, but %s has %s. Resample it to that grid.",
                    input, describe(), other.input, other.describe());
        }
        return grid;
    }

    private String describe() {
        return grid.spec().width() + " x " + grid.spec().height() + " cells over " + Crs.describeWithCrs(extent());
    }
}
