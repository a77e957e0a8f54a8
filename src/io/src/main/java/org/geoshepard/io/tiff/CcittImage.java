package org.geoshepard.io.tiff;

import java.awt.image.Raster;
import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.geoshepard.io.file.Source;

/** Reads a bilevel image, such as a mask, with CCITT fax compression. The JDK has the decoder. */
final class CcittImage {
    private CcittImage() {}

    static boolean isCcitt(int compression) {
        return compression >= 2 && compression <= 4;
    }

    /** Returns the stored values, which the JDK inverts if the photometric interpretation is WhiteIsZero. */
    static float[] read(Source source, boolean whiteIsZero, DoubleUnaryOperator toValue) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(source.path().toFile())) {
            reader.setInput(in, true, true);
            Raster bits = reader.read(0).getRaster();
            float[] cells = bits.getSamples(0, 0, bits.getWidth(), bits.getHeight(), 0, (float[]) null);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = (float) toValue.applyAsDouble(whiteIsZero ? 1 - cells[i] : cells[i]);
            }
            return cells;
        } catch (IOException | RuntimeException e) {
            throw source.corrupt("its CCITT data cannot be decompressed");
        } finally {
            reader.dispose();
        }
    }
}
