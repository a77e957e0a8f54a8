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

/** Renders a raster according to its content: a surface as shaded relief, and a terrain derivative in greyscale. */
public final class RasterRenderer {

    /** These span many orders of magnitude, and only their largest values would show on a linear scale. */
    private static final Set<String> LOGARITHMIC = Set.of("accumulation", "direction", "spi", "ls");

    private static final Set<String> LINEAR =
            Set.of("slope", "aspect", "profile-curvature", "plan-curvature", "mean-curvature", "twi", "hand");

    /** The fraction of the values that a linear stretch clips at each end, so that spikes do not flatten it. */
    private static final double CLIP_FRACTION = 0.01;

    /** About this many values determine the stretch. */
    private static final int SAMPLE_SIZE = 1 << 20;

    private RasterRenderer() {}

    public static BufferedImage of(Band band, Job job) {
        if (band.name().equals("hillshade")) {
            return greyscale(band, value -> value, job);
        }
        if (LOGARITHMIC.contains(band.name())) {
            return stretched(band, value -> Math.log(Math.max(1, value)), 0, job);
        }
        return LINEAR.contains(band.name())
                ? stretched(band, value -> value, CLIP_FRACTION, job)
                : new ShadedRelief(band).draw(job);
    }

    public static void save(BufferedImage image, Path file) throws IOException {
        // By default ImageIO would cache a copy in the temporary folder.
        try (OutputStream bytes = new BufferedOutputStream(Files.newOutputStream(file));
                ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
    }

    /** From white at the minimum to black at the maximum. */
    private static BufferedImage stretched(Band band, DoubleUnaryOperator scale, double clipFraction, Job job) {
        int rowStep = 1 + band.width() * band.height() / SAMPLE_SIZE;
        double[] sorted = IntStream.iterate(0, row -> row < band.height(), row -> row + rowStep)
                .mapToObj(row -> band.row(row))
                .flatMapToDouble(cells -> IntStream.range(0, cells.length).mapToDouble(i -> cells[i]))
                .filter(value -> value != Grid.NO_DATA)
                .map(scale)
                .sorted()
                .toArray();
        int clipped = (int) (clipFraction * sorted.length);
        double min = sorted.length == 0 ? 0 : sorted[clipped];
        double range = sorted.length == 0 ? 0 : sorted[sorted.length - 1 - clipped] - min;
        return greyscale(band, value -> 255 * (range > 0 ? 1 - (scale.applyAsDouble(value) - min) / range : 0.5), job);
    }

    private static BufferedImage greyscale(Band band, DoubleUnaryOperator brightness, Job job) {
        BufferedImage image = new BufferedImage(band.width(), band.height(), BufferedImage.TYPE_INT_ARGB);
        job.forEach(band.height(), row -> {
            float[] cells = band.row(row);
            int[] pixels = new int[cells.length];
            for (int column = 0; column < cells.length; column++) {
                int grey = (int) Math.max(0, Math.min(255, brightness.applyAsDouble(cells[column])));
                pixels[column] = cells[column] == Grid.NO_DATA ? 0 : 0xFF000000 | grey * 0x010101;
            }
            image.getRaster().setDataElements(0, row, pixels.length, 1, pixels);
        });
        return image;
    }
}
