package org.geoshepard.io.png;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.GridSpec;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geotools.coverage.grid.GridCoverage2D;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PngFormatTest {

    @TempDir
    Path folder;

    private BufferedImage imageOf(GridCoverage2D raster) throws IOException {
        Path file = folder.resolve("map.png");
        new PngFormat().write(raster, file, Job.unmonitored());
        return ImageIO.read(file.toFile());
    }

    @Test
    void theMapKeepsTheTopLeftCornerAndItsGeoreferencing() throws IOException {
        BufferedImage image = imageOf(Rasters.row("hillshade", "EPSG:4326", 1, 16, Grid.NO_DATA, 255));

        assertThat(image.getRGB(0, 0, 5, 1, null, 0, 5)).containsExactly(0xFF010101, 0xFF101010, 0, 0xFFFFFFFF, 0);
        assertThat(image.getRGB(0, 1)).isEqualTo(0xFFFFFFFF);
        assertThat(folder.resolve("map.png.aux.xml")).content().contains("10.0, 0.01, 0, 40.0, 0, -0.01");
    }

    @Test
    void removesTheOverviewsOfTheImageThatItReplaces() throws IOException {
        Path overviews = Files.createFile(folder.resolve("map.png.ovr"));
        imageOf(Rasters.row("dem", "EPSG:32611+5703", 1, 2));
        assertThat(overviews).doesNotExist();
    }

    @Test
    void reliefIsLitFromTheWest() throws IOException {
        BufferedImage ridge = imageOf(Rasters.row("dem", "EPSG:32611", 0, 1, 2, 1, 0));
        assertThat(ridge.getRGB(1, 0) & 0xFF).isGreaterThan(ridge.getRGB(3, 0) & 0xFF);
    }

    @Test
    void equalValuesOfAnythingElseHaveOneColour() throws IOException {
        BufferedImage rain = imageOf(Coverages.withQuantity(Rasters.row("dem", "EPSG:32611", 0, 1, 2, 1, 0), "rain"));
        assertThat(rain.getRGB(1, 0)).isEqualTo(rain.getRGB(3, 0)).isNotEqualTo(rain.getRGB(2, 0));
    }

    @Test
    void theLegendShowsTheColourOfLevelGround() throws IOException {
        BufferedImage image = imageOf(Rasters.level(new GridSpec(0, 0, 1, 1, 900, 400), "none"));
        assertThat(image.getWidth()).isEqualTo(900);
        assertThat(image.getRGB(100, 400, 1, image.getHeight() - 400, null, 0, 1))
                .contains(image.getRGB(0, 0));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"dem", "field", "error", "aspect", "mean-curvature", "direction", "accumulation", "twi", "spi"})
    void emptyConstantAndExtremeRastersAreDrawn(String name) throws IOException {
        float[][] rasters = {{Grid.NO_DATA}, {0}, {-7, -7}, {1000, Math.nextUp(1000f)}, {-3e38f, Float.MIN_VALUE, 3e38f}
        };
        for (float[] cells : rasters) {
            BufferedImage image = imageOf(Rasters.row(name, "none", cells));
            assertThat(image.getRGB(0, 0) >>> 24).isEqualTo(cells[0] == Grid.NO_DATA ? 0 : 255);
        }
    }
}
