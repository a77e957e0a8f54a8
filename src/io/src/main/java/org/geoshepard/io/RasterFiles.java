package org.geoshepard.io;

import java.util.List;
import org.geoshepard.io.file.FileAccess;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.UndecodableRasterException;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geotools.coverage.grid.GridCoverage2D;

/** Reads a raster file in any supported format. */
public final class RasterFiles {

    private RasterFiles() {}

    public static GridCoverage2D read(Path file) {
        return read(file, Monitor.NONE);
    }

    /** Makes a GeoTIFF of a file that cannot be decoded here. */
    public interface Converter {
        Converter NONE = failure -> {
            throw failure;
        };

        Path toGeoTiff(UndecodableRasterException failure);
    }

    /** Reads one file, or several tiles as one mosaic. */
    public static GridCoverage2D read(List<Path> tiles, FileAccess access, Converter converter, Monitor monitor) {
        if (tiles.size() != 1) {
            throw new BadInputException("Give one raster, not %d.", tiles.size());
        }
        try {
            return read(tiles.get(0), monitor);
        } catch (UndecodableRasterException e) {
            return read(converter.toGeoTiff(e), monitor);
        }
    }

    /** The monitor is asked for memory, and can cancel. */
    public static GridCoverage2D read(Path file, Monitor monitor) {
        if (Files.isDirectory(file)) {
            throw Formats.unsupported(file, "is a folder", GridCoverage2D.class);
        }
        try (FileInput input = new FileInput(new Source(file, monitor))) {
            if (Formats.detect(input).orElse(null) instanceof Format.ReadsRasters reader) {
                return reader.read(input);
            }
            throw new UndecodableRasterException(
                    file, "is not a readable raster. Supported formats: " + Formats.namesOf(GridCoverage2D.class));
        } catch (IOException | UncheckedIOException e) {
            throw FileErrors.cannotRead(file, e);
        }
    }
}
