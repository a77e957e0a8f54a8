package org.geoshepard.io.tiff;

import java.io.IOException;
import java.nio.file.Path;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.raster.Band;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.RasterContext;
import org.geoshepard.io.raster.Sidecars;
import org.geotools.coverage.grid.GridCoverage2D;

/** GeoTIFF, as classic TIFF or BigTIFF in either byte order. */
public final class GeoTiffFormat extends Format implements Format.ReadsRasters, Format.WritesRasters {

    static final Signature SIGNATURE = Signature.magicNumber("II[*+]\0|MM\0[*+]");

    public GeoTiffFormat() {
        super("GeoTIFF", SIGNATURE, "image/tiff", ".tif", ".tiff");
    }

    @Override
    public FileRaster read(FileInput input, RasterContext context) throws IOException {
        return GeoTiffReader.read(input.source(), context);
    }

    @Override
    public void write(GridCoverage2D raster, Path file, Job job) {
        AtomicFile.write(
                file, temp -> GeoTiffWriter.write(Band.allOf(raster), temp, job), Sidecars.replacing(file, ""));
    }
}
