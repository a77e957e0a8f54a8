package org.geoshepard.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.ascii.AsciiGridReader;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.tiff.GeoTiffReader;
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
            if (FileSignature.of(file) == FileSignature.TIFF) {
                return GeoTiffReader.read(source);
            }
            try (TextFile text = openText(source)) {
                if (!AsciiGridReader.recognises(text)) {
                    throw unknownFormat(file);
                }
                return AsciiGridReader.read(text);
            }
        } catch (IOException | UncheckedIOException e) {
            throw FileErrors.cannotRead(file, e);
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
