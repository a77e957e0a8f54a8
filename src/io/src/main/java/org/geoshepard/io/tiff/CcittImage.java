package org.geoshepard.io.tiff;

import java.awt.image.Raster;
import java.io.IOException;
import java.util.function.DoubleUnaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.geoshepard.io.file.Source;

/** Reads an image of one bit per cell, such as a mask, that is packed as a fax. The JDK has the decoder. */
final class CcittImage {
    private CcittImage() {}

    static boolean isFax(int compression) {
        return compression >= 2 && compression <= 4;
    }

    /** The JDK turns the bits over where white is zero, and we want them as they are stored. */
    static float[] read(Source source, boolean whiteIsZero, DoubleUnaryOperator meaning) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("tiff").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(source.path().toFile())) {
            reader.setInput(in, true, true);
            Raster bits = reader.read(0).getRaster();
            float[] cells = bits.getSamples(0, 0, bits.getWidth(), bits.getHeight(), 0, (float[]) null);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = (float) meaning.applyAsDouble(whiteIsZero ? 1 - cells[i] : cells[i]);
            }
            return cells;
        } catch (IOException | RuntimeException e) {
            throw source.damaged("its fax blocks cannot be unpacked");
        } finally {
            reader.dispose();
        }
    }
}
