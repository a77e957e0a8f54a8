package org.geoshepard.spark;

import java.awt.Rectangle;
import java.io.Serializable;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;

/** One file's worth of a sheet. Tiles at the east and south edges are cut to fit. */
record Tile(int row, int column, Rectangle window) implements Serializable {

    /** More files than this are a slip in the cell size, and more than GDAL or GeoServer would open. */
    private static final int MOST = 1_000_000;

    /** Row after row. */
    static List<Tile> allOf(Rectangle sheet, int size) {
        int across = (sheet.width - 1) / size + 1;
        int down = (sheet.height - 1) / size + 1;
        if ((long) across * down > MOST) {
            throw new BadInputException(
                    "The grid of %,d x %,d cells would have %,d tiles, and the limit is %,d. Use a larger tileSize or cellSize.",
                    sheet.width, sheet.height, (long) across * down, MOST);
        }
        return IntStream.range(0, across * down)
                .mapToObj(i -> new Tile(
                        i / across,
                        i % across,
                        new Rectangle(i % across * size, i / across * size, size, size).intersection(sheet)))
                .toList();
    }

    String fileName() {
        return String.format(Locale.ROOT, "r%04d_c%04d.tif", row, column);
    }

    static boolean isFileName(String name) {
        return name.matches("r\\d{4,}_c\\d{4,}\\.tif");
    }
}
