package org.geoshepard.spark.tile;

import java.awt.Rectangle;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;

/** The window of the grid that one file covers. Tiles at the east and south edges are clipped to the grid. */
public record Tile(int row, int column, Rectangle window) implements Serializable {

    /** A judgement: more tiles suggest a mistyped cell size, and are too many files for GDAL or GeoServer. */
    private static final int MAX_TILES = 1_000_000;

    /** In row-major order. */
    public static List<Tile> allOf(Rectangle grid, int size) {
        int columns = (grid.width - 1) / size + 1;
        int rows = (grid.height - 1) / size + 1;
        if ((long) columns * rows > MAX_TILES) {
            throw new BadInputException(
                    "The grid of %,d x %,d cells would have %,d tiles, and the limit is %,d. Use a larger tileSize or cellSize.",
                    grid.width, grid.height, (long) columns * rows, MAX_TILES);
        }
        return IntStream.range(0, columns * rows)
                .mapToObj(i -> new Tile(
                        i / columns,
                        i % columns,
                        new Rectangle(i % columns * size, i / columns * size, size, size).intersection(grid)))
                .toList();
    }

    String fileName() {
        return String.format(Locale.ROOT, "r%04d_c%04d.tif", row, column);
    }

    static boolean isFileName(String name) {
        return name.matches("r\\d{4,}_c\\d{4,}\\.tif");
    }
}
