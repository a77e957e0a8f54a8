package org.geoshepard.io.raster;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.NoninvertibleTransformException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.wps.internal.coverage.BandScale;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.referencing.CRS;

/**
 * Joins the first bands of tiles that share a CRS and a grid. Nothing is resampled. Where tiles overlap, the last with a
 * value wins, as with gdalbuildvrt. Cells that no tile covers are missing.
 */
public final class Mosaic {

    /**
     * The fraction of a cell by which an edge may miss the grid. Text headers round: a cell of one arc second written to nine
     * decimals is out by 0.003 cells after a degree.
     */
    public static final double ALIGNMENT_TOLERANCE = 0.01;

    /** Values that differ by less than this fraction may be one value, rounded in two ways. */
    private static final double ROUND_OFF = 1e-6;

    private static final int MAX_FILES_IN_COMMAND = 4;

    private final List<Path> names;
    private final List<FileRaster> tiles;
    private final FileRaster first;
    private final Source source;
    private long conflicts;
    private double largestConflict;

    private Mosaic(List<Path> names, List<FileRaster> tiles, Source source) {
        this.names = names;
        this.tiles = tiles;
        this.first = tiles.get(0);
        this.source = source;
    }

    /**
     * Joins tiles whose values are scaled.
     *
     * @param names the tiles as the user knows them
     * @param source for the memory and the notices of the mosaic itself
     */
    public static FileRaster of(List<Path> names, List<FileRaster> tiles, Source source) {
        return new Mosaic(names, tiles, source).join();
    }

    private FileRaster join() {
        CoordinateReferenceSystem crs = commonCrs();
        List<Rectangle> windows =
                IntStream.range(0, tiles.size()).mapToObj(this::windowOf).toList();
        Rectangle whole = windows.stream().reduce(Rectangle::union).orElseThrow();
        float[] cells = FileRaster.newBand(source, whole.width, whole.height);
        BitSet covered = new BitSet(cells.length);
        List<BandScale> applied = new ArrayList<>();
        for (int tile = 0; tile < tiles.size(); tile++) {
            source.stopIfCancelled();
            Rectangle window = windows.get(tile);
            double factor = heightFactor(tile, crs);
            BandScale own = tiles.get(tile).bands().get(0).applied().stream()
                    .findFirst()
                    .orElse(BandScale.NONE);
            applied.add(new BandScale(own.scale() * factor, own.offset() * factor));
            for (int row = 0; row < window.height; row++) {
                int start = (window.y - whole.y + row) * whole.width + window.x - whole.x;
                copyRow(tiles.get(tile), row, factor, cells, start);
                covered.set(start, start + window.width);
            }
        }
        report(whole, cells.length - covered.cardinality());
        Georeferencing georeferencing = new Georeferencing(geotransformOf(whole, windows), crs);
        return FileRaster.of(source, cells, whole.width, georeferencing, new BandMetadata(null, null, "", applied));
    }

    /** The CRS of the first tile, with the first vertical CRS that names a datum, or else the first of any. */
    private CoordinateReferenceSystem commonCrs() {
        int reference = IntStream.range(0, tiles.size())
                .filter(tile -> verticalOf(tile).isPresent())
                .boxed()
                .min(Comparator.comparing(tile ->
                        verticalOf(tile).filter(VerticalCrs::hasKnownDatum).isEmpty()))
                .orElse(0);
        CoordinateReferenceSystem heights = tiles.get(reference).crs();
        for (int tile = 0; tile < tiles.size(); tile++) {
            CoordinateReferenceSystem crs = tiles.get(tile).crs();
            if (!isSameHorizontally(crs, first.crs())) {
                throw mixedCrs(tile, 0);
            }
            if (VerticalCrs.haveDifferentDatums(crs, heights)
                    || (verticalOf(tile).isPresent() && VerticalCrs.isDepth(crs) != VerticalCrs.isDepth(heights))) {
                throw mixedCrs(tile, reference);
            }
        }
        return VerticalCrs.combine(first.crs(), heights);
    }

    private Optional<VerticalCRS> verticalOf(int tile) {
        return VerticalCrs.of(tiles.get(tile).crs());
    }

    private static boolean isSameHorizontally(CoordinateReferenceSystem crs, CoordinateReferenceSystem otherCrs) {
        CoordinateReferenceSystem one = VerticalCrs.without(crs);
        CoordinateReferenceSystem other = VerticalCrs.without(otherCrs);
        OptionalInt code = CrsText.codeOf(one);
        return (code.isPresent() && code.equals(CrsText.codeOf(other))) || CRS.equalsIgnoreMetadata(one, other);
    }

    /** What converts the heights of a tile to the unit of the mosaic. */
    private double heightFactor(int tile, CoordinateReferenceSystem crs) {
        if (VerticalCrs.of(crs).isEmpty()) {
            return 1;
        }
        double unit = Crs.heightUnit(crs);
        double own = Crs.heightUnit(tiles.get(tile).crs());
        if (LengthUnit.areEqual(own, unit)) {
            return 1;
        }
        if (verticalOf(tile).isEmpty()) {
            source.warn(
                    "%s declares no unit of height, and is taken to have that of the other tiles: %s.",
                    names.get(tile), LengthUnit.nameOf(unit));
            return 1;
        }
        source.note(
                "Converted the heights of %s from %s to %s.",
                names.get(tile), LengthUnit.nameOf(own), LengthUnit.nameOf(unit));
        return own / unit;
    }

    /** The place of a tile in the columns and rows of the first. */
    private Rectangle windowOf(int tile) {
        FileRaster raster = tiles.get(tile);
        int width = raster.width();
        int height = raster.height();
        double[] corners = {0, 0, width, 0, 0, height};
        raster.geotransform().transform(corners, 0, corners, 0, 3);
        try {
            first.geotransform().inverseTransform(corners, 0, corners, 0, 3);
        } catch (NoninvertibleTransformException e) {
            throw new IllegalStateException("A geotransform is checked when it is taken.", e);
        }
        double x = Math.rint(corners[0]);
        double y = Math.rint(corners[1]);
        if (Math.max(Math.abs(x) + width, Math.abs(y) + height) > Integer.MAX_VALUE / 2.0) {
            throw new BadInputException(
                    "%s is a billion cells from %s. Leave out the one that does not belong.",
                    names.get(tile), names.get(0));
        }
        double[] expected = {x, y, x + width, y, x, y + height};
        if (IntStream.range(0, expected.length)
                .anyMatch(i -> Math.abs(corners[i] - expected[i]) > ALIGNMENT_TOLERANCE)) {
            throw new BadInputException(
                    "%s has %s, which is not the grid of %s, with %s. Resample the tiles with: gdalwarp -r bilinear %s",
                    names.get(tile), gridOf(raster), names.get(0), gridOf(first), warpArguments());
        }
        return new Rectangle((int) x, (int) y, width, height);
    }

    /** The edges come from the outermost tiles as they are, so that round-off does not depend on the order of the tiles. */
    private AffineTransform geotransformOf(Rectangle whole, List<Rectangle> windows) {
        AffineTransform grid = new AffineTransform(first.geotransform());
        grid.translate(whole.x, whole.y);
        if (grid.getShearX() != 0 || grid.getShearY() != 0) {
            return grid;
        }
        FileRaster left =
                tiles.get(windows.stream().map(window -> window.x).toList().indexOf(whole.x));
        FileRaster top =
                tiles.get(windows.stream().map(window -> window.y).toList().indexOf(whole.y));
        return new AffineTransform(
                grid.getScaleX(),
                0,
                0,
                grid.getScaleY(),
                left.geotransform().getTranslateX(),
                top.geotransform().getTranslateY());
    }

    private void copyRow(FileRaster tile, int row, double factor, float[] cells, int start) {
        float[] values = tile.cells().get(0);
        float noData = tile.bands().get(0).noDataOrNaN();
        for (int column = 0; column < tile.width(); column++) {
            float value = values[row * tile.width() + column];
            if (value != noData && !NoData.isImplied(value)) {
                float height = (float) (value * factor);
                double difference = Math.abs(height - cells[start + column]); // NaN for the first tile at this cell.
                if (difference > ROUND_OFF * Math.abs(height)) {
                    conflicts++;
                    largestConflict = Math.max(largestConflict, difference);
                }
                cells[start + column] = height;
            }
        }
    }

    private void report(Rectangle whole, int uncovered) {
        source.note("Joined %,d tiles into a mosaic of %,d x %,d cells.", tiles.size(), whole.width, whole.height);
        if (tiles.stream().anyMatch(tile -> tile.bands().size() > 1)) {
            source.note("Of tiles with several bands, the first band is used.");
        }
        if (uncovered > 0) {
            source.note("No tile covers %,d cells of the mosaic, which count as missing.", uncovered);
        }
        if (conflicts > 0) {
            source.warn(
                    "Overlapping tiles differ in %,d cells, by up to %.4g. The tile that is given later is used.",
                    conflicts, largestConflict);
        }
    }

    private BadInputException mixedCrs(int tile, int reference) {
        CoordinateReferenceSystem own = tiles.get(tile).crs();
        CoordinateReferenceSystem target = tiles.get(reference).crs();
        if (CrsText.isLocal(own) != CrsText.isLocal(target)) {
            int without = CrsText.isLocal(own) ? tile : reference;
            int with = CrsText.isLocal(own) ? reference : tile;
            return new BadInputException(
                    "%s has no CRS, but %s is in %s. If both are, assign it with: gdal_translate -a_srs %s %s assigned.tif",
                    names.get(without),
                    names.get(with),
                    Crs.nameOf(tiles.get(with).crs()),
                    codeOf(tiles.get(with).crs()),
                    names.get(without));
        }
        return new BadInputException(
                "%s is in %s, but %s is in %s. Reproject the tiles with: gdalwarp -t_srs %s -r bilinear %s",
                names.get(tile),
                Crs.nameOf(own),
                names.get(reference),
                Crs.nameOf(target),
                codeOf(target),
                warpArguments());
    }

    private static String codeOf(CoordinateReferenceSystem crs) {
        OptionalInt horizontal = CrsText.codeOf(VerticalCrs.without(crs));
        OptionalInt vertical = VerticalCrs.of(crs).map(CrsText::codeOf).orElse(OptionalInt.empty());
        return horizontal.isEmpty()
                ? "CRS"
                : "EPSG:" + horizontal.getAsInt() + (vertical.isEmpty() ? "" : "+" + vertical.getAsInt());
    }

    /** Without a NoData value, gdalwarp would fill gaps with 0. */
    private String warpArguments() {
        String files = names.size() > MAX_FILES_IN_COMMAND
                ? "TILES"
                : names.stream().map(Path::toString).collect(Collectors.joining(" "));
        return "-ot Float32 -dstnodata nan " + files + " mosaic.tif";
    }

    private static String gridOf(FileRaster tile) {
        AffineTransform grid = tile.geotransform();
        return "cells of %s x %s from (%s, %s)"
                .formatted(
                        NumberText.format(grid.getScaleX()),
                        NumberText.format(-grid.getScaleY()),
                        NumberText.format(grid.getTranslateX()),
                        NumberText.format(grid.getTranslateY()));
    }
}
