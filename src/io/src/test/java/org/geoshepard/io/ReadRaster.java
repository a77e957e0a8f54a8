package org.geoshepard.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.FileAccess;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.util.CoverageUtilities;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;

/** A raster as it was read, in a form that tests can compare. */
record ReadRaster(GridCoverage2D coverage, List<String> notes, List<String> warnings) {

    static ReadRaster of(Path... tiles) {
        return of(FileAccess.OWN_FOLDER, RasterFiles.Converter.NONE, tiles);
    }

    static ReadRaster of(FileAccess access, RasterFiles.Converter converter, Path... tiles) {
        List<String> notes = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        Monitor monitor = new Monitor() {
            @Override
            public void note(String message) {
                notes.add(message);
            }

            @Override
            public void warn(String message) {
                warnings.add(message);
            }
        };
        return new ReadRaster(RasterFiles.read(List.of(tiles), access, converter, monitor), notes, warnings);
    }

    /** An ASCII grid of cells of size 1 with its south-west corner at x, y. Rows are separated by slashes. */
    static Path grid(Path file, double x, double y, int noData, String cells) throws IOException {
        String[] rows = cells.split(" / ", -1);
        return Files.writeString(
                file,
                "ncols %d%nnrows %d%nxllcorner %s%nyllcorner %s%ncellsize 1%nNODATA_value %d%n%s%n"
                        .formatted(rows[0].split(" ", -1).length, rows.length, x, y, noData, String.join(" ", rows)));
    }

    /** The first band, with NaN for missing cells. */
    float[] values() {
        float noData = (float) CoverageUtilities.getBackgroundValues(coverage)[0];
        float[] values = Fixtures.cellsOf(coverage.getRenderedImage());
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] = values[cell] == noData ? Float.NaN : values[cell];
        }
        return values;
    }

    /** The first band as {@link #grid} takes it, with a dash for a missing cell. */
    String cells() {
        float[] values = values();
        int width = coverage.getRenderedImage().getWidth();
        return IntStream.range(0, values.length)
                .mapToObj(cell -> (cell > 0 && cell % width == 0 ? "/ " : "")
                        + (Float.isNaN(values[cell]) ? "-" : NumberText.format(values[cell])))
                .collect(Collectors.joining(" "));
    }

    /** West, south, east and north. */
    double[] edges() {
        ReferencedEnvelope box = coverage.getEnvelope2D();
        return new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()};
    }

    String crs() {
        return CRS.toSRS(coverage.getCoordinateReferenceSystem2D());
    }

    String unit() {
        return VerticalCrs.unitNameOf(Coverages.crsOf(coverage)).orElse("none");
    }
}
