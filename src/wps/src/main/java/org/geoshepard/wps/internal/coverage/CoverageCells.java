package org.geoshepard.wps.internal.coverage;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geotools.coverage.grid.GridCoverage2D;

/** Copies the first band of a coverage to the cells of a north-up grid, with one value for all that is missing. */
final class CoverageCells {

    /** The cells that a thread summarises at a time. It affects speed only. */
    private static final int BLOCK = 1 << 18;

    private CoverageCells() {}

    /** A cell is missing if the coverage declares its value as NoData or masks it, or if {@code given} says so. */
    static Grid read(String input, GridCoverage2D coverage, NoData given, Job job) {
        Grid grid = copy(coverage, Orientation.of(input, coverage), given, job.part(0, 0.8));
        // The largest scale comes first, as its sentinels would pass for measurements beside those of a smaller one.
        List<BandScale> scales = Stream.concat(Stream.of(BandScale.NONE), Coverages.appliedScalesOf(coverage).stream())
                .distinct()
                .sorted(Comparator.comparingDouble(scale -> -Math.abs(scale.scale())))
                .toList();
        for (int i = 0; i < scales.size(); i++) {
            Job part = job.part(0.8, 1).part((double) i / scales.size(), (i + 1.0) / scales.size());
            markMissing(input, grid.cells(), scales.get(i), given, part);
        }
        return grid;
    }

    /** Marks the cells whose value before a scale was applied is listed or is a sentinel. */
    private static void markMissing(String input, float[] cells, BandScale scale, NoData given, Job job) {
        if (!scale.isIdentity()) {
            mark(cells, scale, given);
        }
        NoData detected = given.withDetected(summarise(cells, scale, job), input, job);
        if (!detected.equals(given)) {
            mark(cells, scale, detected);
        }
    }

    private static void mark(float[] cells, BandScale scale, NoData noData) {
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = noData.isMissing(scale.storedValueOf(cells[cell])) ? Grid.NO_DATA : cells[cell];
        }
    }

    private static Grid copy(GridCoverage2D coverage, Orientation orientation, NoData given, Job job) {
        RenderedImage image = coverage.getRenderedImage();
        float[] cells = new float[orientation.spec().cellCount()];
        float declared = noDataOf(coverage);
        RenderedImage mask = (RenderedImage) Imaging.call(coverage.getProperty("GC_ROI"), "getAsImage");
        Rectangle bounds = boundsOf(image);
        int tiles = image.getNumXTiles() * image.getNumYTiles();
        // Images need not be thread-safe, so tiles are fetched on this thread.
        for (int i = 0; i < tiles; i++) {
            Raster tile = image.getTile(
                    image.getMinTileX() + i % image.getNumXTiles(), image.getMinTileY() + i / image.getNumXTiles());
            Rectangle part = tile.getBounds().intersection(bounds);
            Rectangle kept = mask == null ? part : part.intersection(boundsOf(mask));
            Raster valid = mask == null || kept.isEmpty() ? null : mask.getData(kept);
            job.part((double) i / tiles, (i + 1.0) / tiles).forEach(part.height, row -> {
                int y = part.y + row;
                float[] values = tile.getSamples(part.x, y, part.width, 1, 0, (float[]) null);
                for (int x = part.x; mask != null && x < part.x + part.width; x++) {
                    if (valid == null || !kept.contains(x, y) || valid.getSample(x, y, 0) == 0) {
                        values[x - part.x] = Float.NaN;
                    }
                }
                int cell = orientation.cellAt(part.x - bounds.x, y - bounds.y);
                for (float value : values) {
                    cells[cell] = value == declared || given.isMissing(value) ? Grid.NO_DATA : value;
                    cell += orientation.perColumn();
                }
            });
        }
        return Grid.wrap(orientation.spec(), cells);
    }

    private static Rectangle boundsOf(RenderedImage image) {
        return new Rectangle(image.getMinX(), image.getMinY(), image.getWidth(), image.getHeight());
    }

    /** The declared value, or NaN. */
    private static float noDataOf(GridCoverage2D coverage) {
        Object property = coverage.getProperty("GC_NODATA");
        Object declared = property instanceof Number ? property : Imaging.call(property, "getAsSingleValue");
        if (declared instanceof Number value) {
            return value.floatValue();
        }
        double[] ofBand = coverage.getSampleDimension(0).getNoDataValues();
        return ofBand != null && ofBand.length > 0 ? (float) ofBand[0] : Float.NaN;
    }

    private static Sentinels summarise(float[] cells, BandScale scale, Job job) {
        Sentinels[] blocks = new Sentinels[(cells.length - 1) / BLOCK + 1];
        job.forEach(blocks.length, block -> {
            Sentinels sentinels = new Sentinels();
            for (int cell = block * BLOCK, end = cell + Math.min(BLOCK, cells.length - cell); cell < end; cell++) {
                if (cells[cell] != Grid.NO_DATA) {
                    sentinels.add(scale.storedValueOf(cells[cell]));
                }
            }
            blocks[block] = sentinels;
        });
        return Arrays.stream(blocks).reduce(Sentinels::merge).orElseThrow();
    }
}
