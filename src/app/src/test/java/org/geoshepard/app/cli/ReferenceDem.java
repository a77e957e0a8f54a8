package org.geoshepard.app.cli;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.io.RasterFiles;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.gce.geotiff.GeoTiffWriter;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** A real DEM, from which inputs are cut and against which results are scored. Cells are numbered row by row. */
final class ReferenceDem {
    private static final float NO_DATA = -9999;

    /** Voids are discs, one in each square of this side, with these radii in turn. All are in cells. */
    static final int VOID_PITCH = 60;

    private static final int[] VOID_RADII = {2, 5, 10, 15, 20};

    final int width;
    final int height;
    final ReferencedEnvelope box;
    private final IntToDoubleFunction heights;

    private ReferenceDem(int width, int height, ReferencedEnvelope box, IntToDoubleFunction heights) {
        this.width = width;
        this.height = height;
        this.box = box;
        this.heights = heights;
    }

    static ReferenceDem read(Path file) {
        GridCoverage2D dem = RasterFiles.read(file);
        float[] cells = Cases.cells(file);
        RenderedImage image = dem.getRenderedImage();
        return new ReferenceDem(image.getWidth(), image.getHeight(), dem.getEnvelope2D(), cell -> cells[cell]);
    }

    IntStream cells() {
        return IntStream.range(0, width * height);
    }

    double at(int cell) {
        return heights.applyAsDouble(cell);
    }

    /** A whole column is that of cell centres. */
    double x(double column) {
        return box.getMinX() + (column + 0.5) * box.getWidth() / width;
    }

    double y(double row) {
        return box.getMaxY() - (row + 0.5) * box.getHeight() / height;
    }

    ReferenceDem window(int west, int north, int columns, int rows) {
        return subsample(west, north, columns, rows, 1);
    }

    /** Every fourth cell of every fourth row, as cells four times as wide with the same centres. */
    ReferenceDem coarsened() {
        return subsample(0, 0, width / 4, height / 4, 4);
    }

    /** The window from the first cell that {@link #coarsened} keeps to the last. */
    ReferenceDem withinCoarsened() {
        return window(0, 0, width / 4 * 4 - 3, height / 4 * 4 - 3);
    }

    private ReferenceDem subsample(int west, int north, int columns, int rows, int step) {
        ReferencedEnvelope edges = new ReferencedEnvelope(
                x(west - step / 2.0),
                x(west + step * (columns - 0.5)),
                y(north + step * (rows - 0.5)),
                y(north - step / 2.0),
                box.getCoordinateReferenceSystem());
        return new ReferenceDem(
                columns,
                rows,
                edges,
                cell -> at((north + step * (cell / columns)) * width + west + step * (cell % columns)));
    }

    boolean isVoid(int cell) {
        int column = cell % width;
        int row = cell / width;
        return Math.hypot(column % VOID_PITCH - VOID_PITCH / 2.0, row % VOID_PITCH - VOID_PITCH / 2.0)
                <= VOID_RADII[(column / VOID_PITCH + 2 * (row / VOID_PITCH)) % VOID_RADII.length];
    }

    ReferenceDem withVoids() {
        return new ReferenceDem(width, height, box, cell -> isVoid(cell) ? NO_DATA : at(cell));
    }

    /** The flags that put a result on this grid. */
    List<Object> gridFlags() {
        String edges = box.getMinX() + "," + box.getMinY() + "," + box.getMaxX() + "," + box.getMaxY();
        return List.of("--output-bbox", edges, "--output-width", width, "--output-height", height);
    }

    Path write(Path file) throws IOException {
        float[][] matrix = new float[height][width];
        cells().forEach(cell -> matrix[cell / width][cell % width] = (float) at(cell));
        Map<String, Object> properties = new HashMap<>();
        CoverageUtilities.setNoDataProperty(properties, Double.valueOf(NO_DATA));
        GridCoverageFactory factory = new GridCoverageFactory();
        RenderedImage image = factory.create("dem", matrix, box).getRenderedImage();
        GeoTiffWriter writer = new GeoTiffWriter(file.toFile());
        try {
            writer.write(factory.create("dem", image, box, null, null, properties), null);
        } finally {
            writer.dispose();
        }
        return file;
    }

    /** The RMSE of a result on this grid, over the cells that are scored. */
    double rmse(Path result, IntPredicate isScored) {
        float[] values = Cases.cells(result);
        return Math.sqrt(cells().filter(isScored)
                .mapToDouble(cell -> Math.pow(values[cell] - at(cell), 2))
                .average()
                .orElseThrow());
    }
}
