package org.geoshepard.io.ascii;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.geoshepard.core.Job;
import org.geoshepard.io.crs.PrjFile;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.format.FileInput;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.raster.AuxXml;
import org.geoshepard.io.raster.Band;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.RasterContext;
import org.geoshepard.io.raster.Sidecars;
import org.geotools.coverage.grid.GridCoverage2D;

/** The ESRI ASCII grid, which may start with any of its header keywords. */
public final class AsciiGridFormat extends Format implements Format.ReadsRasters, Format.WritesRasters {

    /** The keywords of the header, as a regular expression. */
    static final String KEYWORDS = "ncols|nrows|[xy]llcorner|[xy]llcenter|cellsize|dx|dy|nodata_value";

    /** The NoData value if the header has none. */
    static final int DEFAULT_NO_DATA = -9999;

    public AsciiGridFormat() {
        super("ESRI ASCII grid", Signature.text("(?i)\\s*(" + KEYWORDS + ")\\s"), "application/arcgrid", ".asc");
    }

    @Override
    public List<String> sidecars() {
        return List.of(PrjFile.EXTENSION);
    }

    @Override
    public FileRaster read(FileInput input, RasterContext context) throws IOException {
        return AsciiGridReader.read(input.text(), context.sidecarsOf(input.source()));
    }

    @Override
    public void write(GridCoverage2D raster, Path file, Job job) {
        Band band = Band.onlyOf(raster, name());
        Map<Path, String> sidecars =
                Sidecars.replacing(file, band.unit().map(AuxXml::declaring).orElse(""));
        sidecars.putAll(PrjFile.sidecarFor(file, band.crs()));
        AtomicFile.write(file, temp -> AsciiGridWriter.write(band, temp, job), sidecars);
    }
}
