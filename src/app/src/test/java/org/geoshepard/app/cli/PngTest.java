package org.geoshepard.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the processes say of their results decides how a PNG draws them. */
class PngTest {

    @TempDir
    Path folder;

    /** A ridge from north to south, so that the cells on either side of it have equal values. */
    private Path ridge() throws IOException {
        return Files.writeString(folder.resolve("ridge.csv"), """
                x,y,z,elev_m,rain
                0,0,0,0,0
                0,10,0,0,0
                25,0,9,9,9
                25,10,9,9,9
                50,0,0,0,0
                50,10,0,0,0
                """);
    }

    @ParameterizedTest
    @CsvSource({"z, true", "elev_m, true", "rain, false"})
    void onlyHeightsAreShaded(String attribute, boolean isShaded) throws IOException {
        Path png = folder.resolve("ridge.png");
        Call call = Call.of(
                "reconstruct-dem",
                "--data",
                ridge(),
                "--value-attr",
                attribute,
                "--method",
                "idw",
                "--cell-size",
                "10",
                "-o",
                png);
        assertThat(call.status()).as(call.err()).isZero();
        BufferedImage image = ImageIO.read(png.toFile());
        assertThat(image.getRGB(1, 0) != image.getRGB(3, 0)).isEqualTo(isShaded);
    }

    /** The JDK looks for fontconfig and FreeType when it makes its font manager. */
    @Test
    @Tag("slow")
    void needsNoFontsAndNoDisplay() throws IOException, InterruptedException {
        Path classes = folder.resolve("classes.log");
        ProcessBuilder java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Shepard.class.getName(),
                        "reconstruct-dem",
                        "--data",
                        ridge().toString(),
                        "--method",
                        "idw",
                        "-o",
                        folder.resolve("ridge.png").toString())
                .redirectErrorStream(true)
                .redirectOutput(classes.toFile());
        java.environment().remove("DISPLAY");

        assertThat(java.start().waitFor()).isZero();
        assertThat(Files.readAllLines(classes))
                .anyMatch(line -> line.contains("StrokeFont"))
                .noneMatch(line -> line.contains("FontManager") || line.contains("FontConfiguration"));
    }
}
