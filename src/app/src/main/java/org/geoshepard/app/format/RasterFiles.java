package org.geoshepard.app.format;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.app.format.ascii.AsciiGrid;
import org.geoshepard.app.format.io.Failures;
import org.geoshepard.app.format.io.FileNames;
import org.geoshepard.app.format.io.Source;
import org.geoshepard.app.format.io.TextFile;
import org.geoshepard.app.format.tiff.GeoTiffInput;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geotools.coverage.grid.GridCoverage2D;

/** Reads a raster file in whichever format it has. */
public final class RasterFiles {

    private static final String FORMATS = "Give a GeoTIFF or an ESRI ASCII grid.";

    private RasterFiles() {}

    /** Whether the file's extension is one that rasters have. */
    public static boolean reads(Path file) {
        return FileNames.hasExtension(file, List.of(".tif", ".tiff", ".asc"));
    }

    public static GridCoverage2D read(Path file) {
        return read(file, Monitor.NONE);
    }

    /** The monitor is asked for memory, and can cancel. */
    public static GridCoverage2D read(Path file, Monitor monitor) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("%s is a folder. %s", file, FORMATS);
        }
        Source source = new Source(file, monitor);
        try {
            if (Signature.of(file) == Signature.TIFF) {
                return GeoTiffInput.read(source);
            }
            try (TextFile text = openText(source)) {
                if (!AsciiGrid.recognises(text)) {
                    throw unknownFormat(file);
                }
                return AsciiGrid.read(text);
            }
        } catch (IOException | UncheckedIOException e) {
            throw Failures.cannotRead(file, e);
        }
    }

    private static TextFile openText(Source source) throws IOException {
        try {
            return TextFile.open(source);
        } catch (BadInputException notText) {
            throw unknownFormat(source.path());
        }
    }

    private static BadInputException unknownFormat(Path file) {
        return new BadInputException("%s is not a raster that can be read. %s", file, FORMATS);
    }
}
