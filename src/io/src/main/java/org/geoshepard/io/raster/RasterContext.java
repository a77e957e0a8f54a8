package org.geoshepard.io.raster;

import java.nio.file.Path;
import java.util.function.Function;
import org.geoshepard.io.file.Source;

/**
 * What a reader needs besides its file.
 *
 * @param needsStoredValues whether the reader must leave scaling to the caller, as for a source of a VRT
 * @param sources reads the stored values of another raster, in any format
 */
public record RasterContext(Confinement confinement, boolean needsStoredValues, Function<Path, FileRaster> sources) {

    public Sidecars sidecarsOf(Source source) {
        return new Sidecars(source, confinement);
    }
}
