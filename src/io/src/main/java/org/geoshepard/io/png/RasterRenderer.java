package org.geoshepard.io.png;

import java.awt.image.BufferedImage;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.io.raster.Band;

/** Draws a raster in the way that suits what it holds: a surface as relief, and a measure of terrain in greys. */
public final class RasterRenderer {

    /** These span many powers of ten, and only their largest values would show on a linear scale. */
    private static final Set<String> LOGARITHMIC = Set.of("accumulation", "direction", "spi", "ls");

    private static final Set<String> LINEAR =
            Set.of("slope", "aspect", "profile-curvature", "plan-curvature", "mean-curvature", "twi", "hand");

    /** The share of the values at either end that a linear scale leaves out, so that spikes do not flatten it. */
    private static final double TAIL = 0.01;

    /** About this many values set the scale. */
    private static final int SAMPLE = 1 << 20;

    private RasterRenderer() {}

    public static BufferedImage of(Band band, Job job) {
        if (band.name().equals("hillshade")) {
            return inGreys(band, value -> value, job);
        }
        if (LOGARITHMIC.contains(band.name())) {
            return stretched(band, value -> Math.log(Math.max(1, value)), 0, job);
        }
        return LINEAR.contains(band.name())
                ? stretched(band, value -> value, TAIL, job)
                : new ShadedRelief(band).draw(job);
    }

    public static void save(BufferedImage picture, Path file) throws IOException {
        // Left to choose, ImageIO would keep a copy in the temporary folder.
        try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(file));
                ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(picture, "png", out);
        }
    }

    /** From white for the least to black for the most. */
    private static BufferedImage stretched(Band band, DoubleUnaryOperator scale, double tail, Job job) {
        int rowStep = 1 + band.width() * band.height() / SAMPLE;
        double[] sorted = IntStream.iterate(0, row -> row < band.height(), row -> row + rowStep)
                .mapToObj(row -> band.row(row))
                .flatMapToDouble(cells -> IntStream.range(0, cells.length).mapToDouble(i -> cells[i]))
                .filter(value -> value != Grid.NO_DATA)
                .map(scale)
                .sorted()
                .toArray();
        int cut = (int) (tail * sorted.length);
        double least = sorted.length == 0 ? 0 : sorted[cut];
        double range = sorted.length == 0 ? 0 : sorted[sorted.length - 1 - cut] - least;
        return inGreys(band, value -> 255 * (range > 0 ? 1 - (scale.applyAsDouble(value) - least) / range : 0.5), job);
    }

    private static BufferedImage inGreys(Band band, DoubleUnaryOperator brightness, Job job) {
        BufferedImage picture = new BufferedImage(band.width(), band.height(), BufferedImage.TYPE_INT_ARGB);
        job.forEach(band.height(), row -> {
            float[] cells = band.row(row);
            int[] pixels = new int[cells.length];
            for (int column = 0; column < cells.length; column++) {
                int grey = (int) Math.max(0, Math.min(255, brightness.applyAsDouble(cells[column])));
                pixels[column] = cells[column] == Grid.NO_DATA ? 0 : 0xFF000000 | grey * 0x010101;
            }
            picture.getRaster().setDataElements(0, row, pixels.length, 1, pixels);
        });
        return picture;
    }
}
