package org.geoshepard.app.format;

import java.awt.geom.AffineTransform;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.awt.image.RenderedImage;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;
import org.geotools.api.metadata.spatial.PixelOrientation;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.coverage.grid.GridCoverage2D;

/** The cells and the placing of a process's raster result, which is north-up and holds a {@link Grid} or an {@link IntGrid}. */
final class Band {

    private final GridCoverage2D coverage;
    private final Raster cells;
    private final int index;

    private Band(GridCoverage2D coverage, Raster cells, int index) {
        this.coverage = coverage;
        this.cells = cells;
        this.index = index;
    }

    static List<Band> allOf(GridCoverage2D coverage) {
        RenderedImage image = coverage.getRenderedImage();
        Raster cells = image.getNumXTiles() * image.getNumYTiles() == 1
                ? image.getTile(image.getMinTileX(), image.getMinTileY())
                : image.getData();
        return IntStream.range(0, cells.getNumBands())
                .mapToObj(index -> new Band(coverage, cells, index))
                .toList();
    }

    /** The one band of a coverage, for a format that cannot hold more. */
    static Band onlyOf(GridCoverage2D coverage, String format) {
        List<Band> bands = allOf(coverage);
        if (bands.size() > 1) {
            throw new BadInputException(
                    "The result has %d bands, and %s holds one. Write a GeoTIFF (.tif).", bands.size(), format);
        }
        return bands.get(0);
    }

    /** What tells this band from the others, such as its level. */
    String description() {
        return coverage.getSampleDimension(index).getDescription().toString();
    }

    int width() {
        return cells.getWidth();
    }

    int height() {
        return cells.getHeight();
    }

    /** What the process calls its result, such as "dem" or "slope". */
    String name() {
        return coverage.getName().toString();
    }

    boolean holdsIntegers() {
        return cells.getTransferType() == DataBuffer.TYPE_INT;
    }

    /** Copies part of a row to the start of an array, with {@link Grid#NO_DATA} for a cell without a value. */
    void read(int row, int left, int count, float[] into) {
        cells.getSamples(cells.getMinX() + left, cells.getMinY() + row, count, 1, index, into);
        for (int i = holdsIntegers() ? 0 : count; i < count; i++) {
            into[i] = into[i] == IntGrid.NO_DATA ? Grid.NO_DATA : into[i];
        }
    }

    /** Copies part of a row of integers exactly. */
    void read(int row, int left, int count, int[] into) {
        cells.getSamples(cells.getMinX() + left, cells.getMinY() + row, count, 1, index, into);
    }

    /** From column and row to the north-west corner of the cell. */
    AffineTransform placing() {
        return (AffineTransform) coverage.getGridGeometry().getGridToCRS2D(PixelOrientation.UPPER_LEFT);
    }

    CoordinateReferenceSystem crs() {
        return coverage.getCoordinateReferenceSystem2D();
    }

    /** The method that made the raster, with every choice spelt out. */
    Optional<String> method() {
        return coverage.getProperty("geoshepard:method") instanceof String method
                ? Optional.of(method)
                : Optional.empty();
    }
}
