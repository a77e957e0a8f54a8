package org.geoshepard.io.ascii;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.raster.Band;
import org.geoshepard.wps.internal.parameter.Numbers;

/** Writes an ESRI ASCII grid, with enough digits to read each cell back exactly. */
final class AsciiGridWriter {

    /** Rows formatted at once, which bounds the memory that they take. */
    private static final int BATCH_ROWS = 64;

    private AsciiGridWriter() {}

    static void write(Band band, Path file, Job job) throws IOException {
        String noData = noDataOf(band);
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write(headerOf(band, noData));
            for (int first = 0; first < band.height(); first += BATCH_ROWS) {
                int start = first;
                String[] lines = new String[Math.min(BATCH_ROWS, band.height() - start)];
                job.part((double) start / band.height(), (double) (start + lines.length) / band.height())
                        .forEach(lines.length, i -> lines[i] = lineOf(band, start + i, noData));
                for (String line : lines) {
                    out.write(line);
                }
            }
        }
    }

    /** The default NoData value, unless the data reach down to it, as ocean depths do. */
    private static String noDataOf(Band band) {
        for (int row = 0; row < band.height(); row++) {
            for (float cell : band.row(row)) {
                if (cell != Grid.NO_DATA && cell < AsciiGridFormat.DEFAULT_NO_DATA + 1) {
                    return Double.toString(Grid.NO_DATA);
                }
            }
        }
        return Integer.toString(AsciiGridFormat.DEFAULT_NO_DATA);
    }

    private static String headerOf(Band band, String noData) {
        AffineTransform geotransform = band.geotransform();
        double dx = geotransform.getScaleX();
        double dy = -geotransform.getScaleY();
        // Few programs read non-square cells, so cells count as square if no edge moves by a millionth of a cell.
        boolean isSquare = Math.abs(dx - dy) * band.height() < 1e-6 * dy;
        return String.join(
                "\n",
                "ncols " + band.width(),
                "nrows " + band.height(),
                "xllcorner " + Numbers.plain(geotransform.getTranslateX()),
                "yllcorner " + Numbers.plain(geotransform.getTranslateY() - band.height() * dy),
                isSquare ? "cellsize " + Numbers.plain(dx) : "dx " + Numbers.plain(dx) + "\ndy " + Numbers.plain(dy),
                "NODATA_value " + noData + "\n");
    }

    private static String lineOf(Band band, int row, String noData) {
        float[] cells = band.row(row);
        int[] integers = new int[band.holdsIntegers() ? cells.length : 0];
        band.read(row, 0, integers.length, integers);
        StringBuilder line = new StringBuilder();
        for (int column = 0; column < cells.length; column++) {
            if (cells[column] == Grid.NO_DATA) {
                line.append(noData);
            } else if (band.holdsIntegers()) {
                line.append(integers[column]);
            } else {
                line.append(cells[column]);
            }
            line.append(column < cells.length - 1 ? ' ' : '\n');
        }
        return line.toString();
    }
}
