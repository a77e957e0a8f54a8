package org.geoshepard.app.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geotools.coverage.grid.GridCoverage2D;

/** Writes a raster in the format that the file's extension names. */
public final class RasterFiles {

    private interface Format {
        void write(Band band, Path file, Job job) throws IOException;
    }

    private static final Map<String, Format> FORMATS =
            Map.of("tif", GeoTiff::write, "tiff", GeoTiff::write, "png", ShadedRelief::write);

    private RasterFiles() {}

    /** Fails now, before the work is done, if the file could not be written. */
    public static void check(Path file) {
        formatOf(file);
        Path folder = file.toAbsolutePath().resolveSibling(".").normalize();
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("Cannot write %s: there is no folder %s. Make it first.", file, folder);
        }
        if (Files.isDirectory(file) || !Files.isWritable(folder)) {
            throw new BadInputException("Cannot write %s: it is a folder, or its folder is read-only.", file);
        }
    }

    public static void write(GridCoverage2D coverage, Path file, Job job) {
        Format format = formatOf(file);
        WholeFile.write(file, draft -> format.write(new Band(coverage), draft, job));
    }

    private static Format formatOf(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        Format format = name.contains(".") ? FORMATS.get(name.substring(name.lastIndexOf('.') + 1)) : null;
        if (format == null) {
            throw new BadInputException(
                    "Cannot tell the format of %s. End it in .tif for a GeoTIFF or .png for a picture.", file);
        }
        return format;
    }
}
