package org.geoshepard.spark.tile;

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
import org.geoshepard.core.Monitor;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.PagedSamples;
import org.geoshepard.io.raster.Band;
import org.geoshepard.io.tiff.GeoTiffWriter;
import org.geoshepard.spark.fs.HadoopFiles;
import org.geoshepard.spark.index.SurveyIndex;
import org.geoshepard.spark.runtime.GeoToolsStartup;
import org.geoshepard.spark.runtime.LazyBroadcast;
import org.geoshepard.spark.runtime.Transcript;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.report.CellStatistics;
import org.geoshepard.wps.internal.runtime.RunLog;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.tiled.TiledDemGrid;
import org.geotools.coverage.grid.GridCoverage2D;

/**
 * The executors' work on a tile: split it into pieces of bounded size, interpolate each, and assemble and write them.
 *
 * @param halo the cells added around a tile, so that finite differences at its edges match its neighbours'
 */
public record TileRenderer(
        SurveyIndex index,
        PagedSamples.Choice choice,
        LazyBroadcast<SurveyExtent> extent,
        LazyBroadcast<TiledDemGrid> grid,
        int halo,
        int maxPieceSamples,
        HadoopFiles fs)
        implements Serializable {

    /** A quarter of a tile of the default size with its halo (1,025 x 1,025 cells), rounded up. */
    private static final int MAX_PIECE_CELLS = 1_100_000;

    /** The heights in a window, in row-major order. */
    @SuppressWarnings("ArrayRecordComponent") // Pieces are never compared.
    record Piece(Rectangle window, float[] cells) implements Serializable {

        /** Copies the cells where the two windows overlap. */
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

    /** A piece, and what its fits reported. */
    record Fitted(Piece piece, Transcript transcript) implements Serializable {}

    /** The files of a tile, and what the fits of its pieces reported. */
    record Rendered(Map<Product, TileFile> files, List<Transcript> transcripts) implements Serializable {
        static final Rendered NOTHING = new Rendered(Map.of(), List.of());
    }

    /** Windows that make up the tile, none with too many cells or samples for one task. */
    List<Rectangle> split(Tile tile) {
        List<Rectangle> windows = new ArrayList<>();
        split(withHalo(tile), windows);
        return windows;
    }

    private void split(Rectangle window, List<Rectangle> windows) {
        int cells = window.width * window.height;
        if (cells == 1
                || (cells <= MAX_PIECE_CELLS
                        && !withSamples(samples -> grid.get().holdsMoreThan(maxPieceSamples, window, samples)))) {
            windows.add(window);
        } else if (window.width > window.height) {
            int half = window.width / 2;
            split(new Rectangle(window.x, window.y, half, window.height), windows);
            split(new Rectangle(window.x + half, window.y, window.width - half, window.height), windows);
        } else {
            int half = window.height / 2;
            split(new Rectangle(window.x, window.y, window.width, half), windows);
            split(new Rectangle(window.x, window.y + half, window.width, window.height - half), windows);
        }
    }

    private Rectangle withHalo(Tile tile) {
        Rectangle window = new Rectangle(tile.window());
        window.grow(halo, halo);
        return window.intersection(grid.get().whole());
    }

    /** Empty if no cell has a value. */
    Optional<Fitted> fit(Rectangle window) {
        RunLog log = new RunLog(Monitor.NONE);
        Grid heights = index.withSamples(
                extent.get().space(), fs, log, samples -> grid.get().heightsIn(window, samples, choice));
        return heights.isEmpty()
                ? Optional.empty()
                : Optional.of(new Fitted(new Piece(window, heights.cells()), Transcript.of(log)));
    }

    private <T> T withSamples(Function<PagedSamples, T> work) {
        return index.withSamples(extent.get().space(), fs, work);
    }

    /** Writes the tile to each mosaic in which it has any value. */
    Rendered write(Tile tile, Iterable<Fitted> pieces, Map<Product, Mosaic> mosaics) {
        Job job = GeoToolsStartup.job();
        Piece padded = Piece.empty(withHalo(tile));
        List<Transcript> transcripts = new ArrayList<>();
        for (Fitted fitted : pieces) {
            fitted.piece.copyTo(padded);
            transcripts.add(fitted.transcript);
        }
        Grid heights = Grid.wrap(grid.get().specOf(padded.window), padded.cells);
        Map<Product, TileFile> written = new HashMap<>();
        mosaics.forEach((product, mosaic) -> {
            Grid values = product.derivative()
                    .map(derivative -> derivative.of(grid.get().demOf(padded.window, heights, job), job))
                    .orElse(heights);
            Piece cropped = Piece.empty(tile.window());
            new Piece(padded.window, values.cells()).copyTo(cropped);
            Grid cells = Grid.wrap(grid.get().specOf(cropped.window), cropped.cells);
            if (!cells.isEmpty()) {
                GridCoverage2D coverage =
                        Coverages.of(product.title(), cells, product.crsOn(grid.get()), choice.method());
                fs.write(mosaic.pathOf(tile), out -> encode(coverage, out, job));
                written.put(
                        product,
                        TileFile.of(fs.status(mosaic.pathOf(tile)).orElseThrow(), CellStatistics.of(coverage)));
            }
        });
        return new Rendered(written, transcripts);
    }

    /** Goes through a local file, as the GeoTIFF writer seeks and Hadoop's output streams cannot. */
    private static long encode(GridCoverage2D coverage, OutputStream out, Job job) throws IOException {
        Path scratch = Files.createTempFile("geoshepard", ".tif");
        try {
            GeoTiffWriter.write(Band.allOf(coverage), scratch, job);
            return Files.copy(scratch, out);
        } finally {
            Files.delete(scratch);
        }
    }
}
