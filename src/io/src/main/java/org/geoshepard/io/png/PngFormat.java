package org.geoshepard.io.png;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.format.Signature;
import org.geoshepard.io.raster.Band;
import org.geotools.coverage.grid.GridCoverage2D;

/** PNG, as an image for display. It does not hold the values of the cells, so it is never read. */
public final class PngFormat extends Format implements Format.WritesRasters {

    public PngFormat() {
        super("PNG", Signature.magicNumber("\\x89PNG"), "image/png", ".png");
    }

    @Override
    public void write(GridCoverage2D raster, Path file, Job job) {
        Band band = Band.onlyOf(raster, name());
        AtomicFile.write(
                file,
                temp -> RasterRenderer.save(RasterRenderer.render(raster, job), temp),
                PamFile.sidecarFor(file, band));
    }

    /** Without the margin. */
    @Override
    public void writeForClient(GridCoverage2D raster, Path file, Job job) {
        Band band = Band.onlyOf(raster, name());
        BufferedImage image = new BufferedImage(band.width(), band.height(), BufferedImage.TYPE_INT_ARGB);
        RasterRenderer.paint(band, new Symbologies(raster).choose(), image, job);
        AtomicFile.write(file, temp -> RasterRenderer.save(image, temp));
    }
}
