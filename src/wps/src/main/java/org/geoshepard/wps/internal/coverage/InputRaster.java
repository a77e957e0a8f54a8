package org.geoshepard.wps.internal.coverage;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Locale;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.core.terrain.CellSizes;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Envelope;

/**
 * The first band of a coverage as a north-up grid in an east-first CRS, however it was stored.
 *
 * @param input the name of the input that it came from
 */
public record InputRaster(String input, Grid grid, CoordinateReferenceSystem crs) {

    /** The round-off, as a fraction of a cell, by which the edges of aligned grids may differ. */
    private static final double EDGE_TOLERANCE = 1e-3;

    /** Reserves {@code bytesPerCell} for each cell, which must cover the whole process. */
    public static InputRaster read(String input, GridCoverage2D coverage, int bytesPerCell, Job job) {
        RenderedImage image = coverage.getRenderedImage();
        claim(input, (long) image.getWidth() * image.getHeight(), bytesPerCell, job);
        if (coverage.getNumSampleDimensions() > 1) {
            job.note("%s has %d bands, of which the first is used.", input, coverage.getNumSampleDimensions());
        }
        Orientation orientation = Orientation.of(input, coverage);
        float[] cells = new float[orientation.spec().cellCount()];
        float noData = noDataOf(coverage);
        Rectangle bounds = new Rectangle(image.getMinX(), image.getMinY(), image.getWidth(), image.getHeight());
        int tiles = image.getNumXTiles() * image.getNumYTiles();
        // Images need not be thread-safe, so tiles are fetched on this thread.
        for (int i = 0; i < tiles; i++) {
            Raster tile = image.getTile(
                    image.getMinTileX() + i % image.getNumXTiles(), image.getMinTileY() + i / image.getNumXTiles());
            Rectangle part = tile.getBounds().intersection(bounds);
            job.part((double) i / tiles, (i + 1.0) / tiles).forEach(part.height, row -> {
                float[] values = tile.getSamples(part.x, part.y + row, part.width, 1, 0, (float[]) null);
                int cell = orientation.cellAt(part.x - bounds.x, part.y + row - bounds.y);
                for (float value : values) {
                    cells[cell] = value != noData && !NoData.isImplied(value) ? value : Grid.NO_DATA;
                    cell += orientation.perColumn();
                }
            });
        }
        return new InputRaster(
                input, Grid.wrap(orientation.spec(), cells), Crs.eastFirst(coverage.getCoordinateReferenceSystem2D()));
    }

    private static void claim(String input, long cells, int bytesPerCell, Job job) {
        if (cells > Setting.MAX_CELLS.get()) {
            throw new BadInputException(
                    "%s has %,d cells, and the limit is %,d. Crop or coarsen it, or raise %s.",
                    input, cells, Setting.MAX_CELLS.get(), Setting.MAX_CELLS.key());
        }
        job.claim(bytesPerCell * cells, String.format(Locale.ROOT, "the %,d cells of %s", cells, input));
    }

    /** The declared value, or NaN. The class that holds it differs between versions of GeoTools, hence the reflection. */
    private static float noDataOf(GridCoverage2D coverage) {
        Object declared = coverage.getProperty("GC_NODATA");
        try {
            if (declared != null && !(declared instanceof Number)) {
                declared = declared.getClass().getMethod("getAsSingleValue").invoke(declared);
            }
        } catch (ReflectiveOperationException e) {
            declared = null;
        }
        if (declared instanceof Number value) {
            return value.floatValue();
        }
        double[] ofBand = coverage.getSampleDimension(0).getNoDataValues();
        return ofBand != null && ofBand.length > 0 ? (float) ofBand[0] : Float.NaN;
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

    /** The size of the cells on the ground, for a raster that must have some values. */
    public CellSizes sizes(Job job) {
        requireValues();
        return GroundCellSizes.of(this, job);
    }

    /** As elevations in the unit of the CRS. */
    public Dem asDem(Job job) {
        return new Dem(grid, sizes(job), Crs.heightUnit(crs));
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
