package org.geoshepard.io.vrt;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.raster.Confinement;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.RasterContext;

/** GDAL's virtual raster. It has no media type, as its cells are in other files. */
public final class VrtFormat extends Format implements Format.ReadsRasters {

    public VrtFormat() {
        super("GDAL VRT", Signature.text("(?is)\\s*+(?=<).*?<VRTDataset\\b"), null, ".vrt");
    }

    @Override
    public FileRaster read(FileInput input, RasterContext context) throws IOException {
        return VrtReader.read(input.text(), context);
    }

    @Override
    public List<Path> filesNamedBy(FileInput input, Confinement confinement) throws IOException {
        return new VrtDocument(input.text(), confinement).files();
    }
}
