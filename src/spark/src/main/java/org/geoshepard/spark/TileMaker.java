package org.geoshepard.spark;

import java.awt.Rectangle;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.io.raster.Band;
import org.geoshepard.io.tiff.GeoTiff;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;
import org.geotools.coverage.grid.GridCoverage2D;

/**
 * What the executors do for a tile: cut it into pieces of bounded work, fit each, and put them together as files.
 *
 * @param apron the cells by which a tile is widened, so that differences at its edges see the next tile
 */
record TileMaker(
        SurveyIndex index,
        PagedSamples.Choice choice,
        Shared<SurveyExtent> site,
        Shared<TiledDemGrid> sheet,
        int apron,
        int pieceSamples,
        HadoopFiles disk)
        implements Serializable {

    /** The most cells in a piece: a quarter of a tile of the default size, with its apron. */
    private static final int PIECE_CELLS = 1_100_000;

    /** The heights in a window, row after row. */
    @SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
    record Piece(Rectangle window, float[] cells) implements Serializable {

        /** Copies the cells that the two share. */
        void copyTo(Piece other) {
            Rectangle common = window.intersection(other.window);
            for (int row = common.y; row < common.y + common.height; row++) {
                System.arraycopy(
                        cells, indexOf(common.x, row), other.cells, other.indexOf(common.x, row), common.width);
            }
        }

        private int indexOf(int column, int row) {
            return (row - window.y) * window.width + column - window.x;
        }

        static Piece empty(Rectangle window) {
            float[] cells = new float[window.width * window.height];
            Arrays.fill(cells, Grid.NO_DATA);
            return new Piece(window, cells);
        }
    }

    /** Windows that make up the tile, none with too many cells or samples for one task. */
    List<Rectangle> cut(Tile tile) {
        List<Rectangle> windows = new ArrayList<>();
        cut(widened(tile), windows);
        return windows;
    }

    private void cut(Rectangle window, List<Rectangle> windows) {
        int cells = window.width * window.height;
        if (cells == 1
                || (cells <= PIECE_CELLS
                        && !withSamples(samples -> sheet.get().holdsMoreThan(pieceSamples, window, samples)))) {
            windows.add(window);
        } else if (window.width > window.height) {
            int half = window.width / 2;
            cut(new Rectangle(window.x, window.y, half, window.height), windows);
            cut(new Rectangle(window.x + half, window.y, window.width - half, window.height), windows);
        } else {
            int half = window.height / 2;
            cut(new Rectangle(window.x, window.y, window.width, half), windows);
            cut(new Rectangle(window.x, window.y + half, window.width, window.height - half), windows);
        }
    }

    private Rectangle widened(Tile tile) {
        Rectangle window = new Rectangle(tile.window());
        window.grow(apron, apron);
        return window.intersection(sheet.get().whole());
    }

    /** Empty if no cell has a value. */
    Optional<Piece> fit(Rectangle window) {
        Grid heights = withSamples(samples -> sheet.get().heightsIn(window, samples, choice));
        return heights.isEmpty() ? Optional.empty() : Optional.of(new Piece(window, heights.cells()));
    }

    private <T> T withSamples(Function<PagedSamples, T> work) {
        return index.with(site.get().space(), disk, work);
    }

    /** Writes the tile to each mosaic in which it has any value, and returns the stamps of those files. */
    Map<Product, String> write(Tile tile, Iterable<Piece> pieces, Map<Product, Mosaic> mosaics) {
        Job job = GeoToolsStart.job();
        Piece wide = Piece.empty(widened(tile));
        pieces.forEach(piece -> piece.copyTo(wide));
        Grid heights = Grid.wrap(sheet.get().specOf(wide.window), wide.cells);
        Map<Product, String> stamps = new HashMap<>();
        mosaics.forEach((product, mosaic) -> {
            Grid shown = product.derivative()
                    .map(derivative -> derivative.of(sheet.get().demOf(wide.window, heights, job), job))
                    .orElse(heights);
            Piece own = Piece.empty(tile.window());
            new Piece(wide.window, shown.cells()).copyTo(own);
            Grid cells = Grid.wrap(sheet.get().specOf(own.window), own.cells);
            if (!cells.isEmpty()) {
                GridCoverage2D coverage = sheet.get().coverageOf(product.title(), cells, choice.method());
                disk.write(mosaic.pathOf(tile), out -> encode(coverage, out, job));
                stamps.put(
                        product,
                        TileCheckpoint.stampOf(disk.status(mosaic.pathOf(tile)).orElseThrow()));
            }
        });
        return stamps;
    }

    /** Through a local file, as the writer goes back to its start and the streams of Hadoop cannot. */
    private static long encode(GridCoverage2D coverage, OutputStream out, Job job) throws IOException {
        Path scratch = Files.createTempFile("geoshepard", ".tif");
        try {
            GeoTiff.write(Band.allOf(coverage), scratch, job);
            return Files.copy(scratch, out);
        } finally {
            Files.delete(scratch);
        }
    }
}
