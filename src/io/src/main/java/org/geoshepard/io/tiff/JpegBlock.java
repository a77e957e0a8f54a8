package org.geoshepard.io.tiff;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decompresses a JPEG strip or tile. */
final class JpegBlock {

    /** The size of the SOI and EOI markers, which start and end a JPEG stream. */
    private static final int MARKER_BYTES = 2;

    private JpegBlock() {}

    /** Joins a block to the JPEGTables that all blocks of a file may share. */
    static byte[] withTables(byte[] tables, byte[] compressed) {
        if (tables.length <= 2 * MARKER_BYTES) {
            return compressed;
        }
        return ByteBuffer.allocate(tables.length + compressed.length - 2 * MARKER_BYTES)
                .put(tables, 0, tables.length - MARKER_BYTES)
                .put(compressed, MARKER_BYTES, compressed.length - MARKER_BYTES)
                .array();
    }

    /**
     * Only YCbCr is converted, to RGB. In any other TIFF the components are the bands, whereas the JDK would guess a colour
     * space from their number, and invert four of them as CMYK.
     */
    static int decompress(byte[] compressed, byte[] block, boolean isYCbCr) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(compressed))) {
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > block.length) {
                throw new IOException("A JPEG image is larger than its block.");
            }
            Raster image = isYCbCr ? reader.read(0).getRaster() : reader.readRaster(0, null);
            int[] samples = image.getPixels(0, 0, image.getWidth(), image.getHeight(), (int[]) null);
            for (int i = 0; i < samples.length; i++) {
                block[i] = (byte) samples[i];
            }
            return samples.length;
        } finally {
            reader.dispose();
        }
    }
}
