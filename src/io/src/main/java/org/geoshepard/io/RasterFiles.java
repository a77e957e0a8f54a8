package org.geoshepard.io;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Monitor;
import org.geoshepard.io.file.FileAccess;
import org.geoshepard.io.file.UndecodableRasterException;
import org.geoshepard.io.raster.Confinement;
import org.geotools.coverage.grid.GridCoverage2D;

/** Reads rasters in any supported format. */
public final class RasterFiles {

    /** Makes a GeoTIFF of a file that cannot be decoded here. */
    public interface Converter {
        Converter NONE = failure -> {
            throw failure;
        };

        Path toGeoTiff(UndecodableRasterException failure);
    }

    private RasterFiles() {}

    public static GridCoverage2D read(Path file) {
        return read(file, Monitor.NONE);
    }

    /** Reads a file that may not be trusted: nothing outside its folder is opened, and no program is run. */
    public static GridCoverage2D read(Path file, Monitor monitor) {
        return read(List.of(file), FileAccess.OWN_FOLDER, Converter.NONE, monitor);
    }

    /**
     * Reads one file, or several tiles as one {@link Mosaic}.
     *
     * @param tiles at least one
     * @param monitor is asked for memory, receives notes and warnings, and can cancel
     */
    public static GridCoverage2D read(List<Path> tiles, FileAccess access, Converter converter, Monitor monitor) {
        return new RasterReading(access, converter, monitor).read(tiles);
    }

    /** The real paths of a raster, its sidecars, and the sources of a VRT with theirs, as far as they can be found. */
    public static Set<Path> filesOf(Path file) {
        Set<Path> found = new LinkedHashSet<>();
        try {
            RasterReading.collectFiles(file, Confinement.around(file, FileAccess.ANY_FOLDER), found);
            return found;
        } catch (BadInputException e) {
            return found; // Reading the raster reports it.
        }
    }
}
