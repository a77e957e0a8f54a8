package org.geoshepard.server.layer;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import java.io.IOException;
import org.geoshepard.io.RasterFiles;
import java.nio.file.Path;
import org.geoshepard.core.Job;
import java.awt.image.BufferedImage;
import org.geoshepard.io.file.TempFolder;
import org.geotools.coverage.grid.GridCoverage2D;


import static org.assertj.core.api.Assertions.assertThat;
import javax.imageio.ImageIO;

class LayerFileTest {
 @Test
 void aPngCoversExactlyTheGrid() throws IOException {
  GridCoverage2D dem = RasterFiles.read(Path.of(System.getProperty("geoshepard.root"), "testdata/jacksboro-dem.tif"));
  try (TempFolder folder = TempFolder.create("geoshepard-test")) {
   LayerFile file = LayerFile.write(dem, Optional.of("image/png"), folder, Job.unmonitored());

   BufferedImage image = ImageIO.read(file.path().toFile());
   assertThat(image.getWidth()).isEqualTo(dem.getRenderedImage().getWidth());
   assertThat(image.getHeight()).isEqualTo(dem.getRenderedImage().getHeight());
   assertThat(image.getRGB(5, 5) >>> 24).as("alpha").isEqualTo(255);
  }
 }
}
