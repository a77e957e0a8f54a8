package org.geoshepard.server.layer;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import javax.imageio.ImageIO;
import org.geoshepard.core.Job;
import org.geoshepard.io.RasterFiles;
import org.geoshepard.io.file.TempFolder;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;

class LayerFileTest {
    @Test
    void aPngCoversExactlyTheGrid() throws IOException {
        GridCoverage2D dem =
                RasterFiles.read(Path.of(System.getProperty("geoshepard.root"), "testdata/jacksboro-dem.tif"));
        try (TempFolder folder = TempFolder.create("geoshepard-test")) {
            LayerFile file = LayerFile.write(dem, Optional.of("image/png"), folder, Job.unmonitored());

            BufferedImage image = ImageIO.read(file.path().toFile());
            assertThat(image.getWidth()).isEqualTo(dem.getRenderedImage().getWidth());
            assertThat(image.getHeight()).isEqualTo(dem.getRenderedImage().getHeight());
            assertThat(image.getRGB(5, 5) >>> 24).as("alpha").isEqualTo(255);
        }
    }
}
