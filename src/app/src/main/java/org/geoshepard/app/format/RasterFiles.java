package org.geoshepard.app.format;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.core.BadInputException;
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
        if (Files.isDirectory(file)) {
            throw new BadInputException("%s is a folder. %s", file, FORMATS);
        }
        try {
            // A pipe cannot be looked into twice, and a TIFF cannot come through one.
            if (Files.isRegularFile(file) && isTiff(file)) {
                return GeoTiffInput.read(file);
            }
            try (TextFile text = openText(file)) {
                if (!AsciiGrid.recognises(text)) {
                    throw unknownFormat(file);
                }
                return AsciiGrid.read(text);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException("Cannot read %s: %s.", file, Failures.reasonOf(e));
        }
    }

    private static boolean isTiff(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(4), StandardCharsets.ISO_8859_1).matches("II[*+]\0|MM\0[*+]");
        }
    }

    private static TextFile openText(Path file) throws IOException {
        try {
            return TextFile.open(file);
        } catch (BadInputException notText) {
            throw unknownFormat(file);
        }
    }

    private static BadInputException unknownFormat(Path file) {
        return new BadInputException("%s is not a raster that can be read. %s", file, FORMATS);
    }
}
