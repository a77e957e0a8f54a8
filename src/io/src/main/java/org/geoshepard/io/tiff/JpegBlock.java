package org.geoshepard.io.tiff;

import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Unpacks a strip or tile that is a JPEG picture. */
final class JpegBlock {

    /** The bytes in the marks that start and end a JPEG stream. */
    private static final int MARK = 2;

    private JpegBlock() {}

    /** Joins a block to the tables that all blocks of a file may share. */
    static byte[] withTables(byte[] tables, byte[] packed) {
        if (tables.length <= 2 * MARK) {
            return packed;
        }
        return ByteBuffer.allocate(tables.length + packed.length - 2 * MARK)
                .put(tables, 0, tables.length - MARK)
                .put(packed, MARK, packed.length - MARK)
                .array();
    }

    static int unpack(byte[] packed, byte[] block) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("jpeg").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(packed))) {
            reader.setInput(in);
            if ((long) reader.getWidth(0) * reader.getHeight(0) > block.length) {
                throw new IOException("A picture is larger than its block.");
            }
            Raster picture = reader.read(0).getRaster();
            int[] samples = picture.getPixels(0, 0, picture.getWidth(), picture.getHeight(), (int[]) null);
            for (int i = 0; i < samples.length; i++) {
                block[i] = (byte) samples[i];
            }
            return samples.length;
        } finally {
            reader.dispose();
        }
    }
}
