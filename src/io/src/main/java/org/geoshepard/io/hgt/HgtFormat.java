package org.geoshepard.io.hgt;

import java.io.IOException;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.RasterContext;

/** An SRTM height file, which may be zipped or gzipped as it is distributed. Only its name says what and where it is. */
public final class HgtFormat extends Format implements Format.ReadsRasters {

    public HgtFormat() {
        super("SRTM HGT", Signature.fileName("(?i).*\\.hgt(\\.zip|\\.gz)?"), null, ".hgt", ".hgt.zip", ".hgt.gz");
    }

    @Override
    public FileRaster read(FileInput input, RasterContext context) throws IOException {
        return HgtReader.read(input.source(), context.sidecarsOf(input.source()));
    }
}
