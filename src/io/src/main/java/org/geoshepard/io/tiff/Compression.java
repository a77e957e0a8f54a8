package org.geoshepard.io.tiff;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** The TIFF compression schemes. None of them decompresses more than the block can hold. */
enum Compression {
    NONE,
    PACK_BITS,
    JPEG,
    LZW,
    DEFLATE,
    ZSTANDARD;

    private static final int CLEAR_CODE = 256;
    private static final int END_OF_INFORMATION = 257;
    private static final int TABLE_SIZE = 4096;

    static Optional<Compression> of(int code) {
        return switch (code) {
            case 1 -> Optional.of(NONE);
            case 5 -> Optional.of(LZW);
            case 7 -> Optional.of(JPEG);
            case 8, 32946 -> Optional.of(DEFLATE);
            case 32773 -> Optional.of(PACK_BITS);
            case 50000 -> Optional.of(ZSTANDARD);
            default -> Optional.empty();
        };
    }

    /** The name of a scheme that has no decoder here. */
    static String nameOf(int code) {
        return switch (code) {
            case 2, 3, 4 -> "CCITT";
            case 6 -> "old-style JPEG";
            case 34887 -> "LERC";
            case 34925 -> "LZMA";
            case 50001 -> "WebP";
            case 50002, 52546 -> "JPEG XL";
            default -> "an unknown scheme (code " + code + ")";
        };
    }

    /** The others ignore the Predictor field. */
    boolean takesPredictor() {
        return this == LZW || this == DEFLATE || this == ZSTANDARD;
    }

    /** Returns the number of bytes decompressed. Corrupt input may throw any exception. */
    int decompress(byte[] compressed, byte[] block, boolean isYCbCr) throws IOException {
        InputStream bytes = new ByteArrayInputStream(compressed);
        return switch (this) {
            case NONE -> drain(bytes, block);
            case PACK_BITS -> decodePackBits(compressed, block);
            case JPEG -> JpegBlock.decompress(compressed, block, isYCbCr);
            case LZW -> decodeLzw(compressed, block);
            case DEFLATE -> drain(new InflaterInputStream(bytes), block);
            case ZSTANDARD ->
                new ZstdDecompressor().decompress(compressed, 0, compressed.length, block, 0, block.length);
        };
    }

    private static int drain(InputStream stream, byte[] block) throws IOException {
        try (stream) {
            int length = stream.readNBytes(block, 0, block.length);
            stream.read(); // Reaching the end verifies the checksum.
            return length;
        }
    }

    private static int decodePackBits(byte[] compressed, byte[] block) {
        int length = 0;
        int position = 0;
        while (position < compressed.length - 1 && length < block.length) {
            int header = compressed[position++];
            int count = Math.min(Math.abs(header) + 1, block.length - length);
            if (header >= 0) {
                System.arraycopy(compressed, position, block, length, count);
                position += count;
                length += count;
            } else if (header != Byte.MIN_VALUE) {
                Arrays.fill(block, length, length + count, compressed[position++]);
                length += count;
            }
        }
        return length;
    }

    /** A new code is the previous string plus one byte, so the string table need only hold where each string was output. */
    private static int decodeLzw(byte[] compressed, byte[] block) throws IOException {
        int[] starts = new int[TABLE_SIZE + 1];
        int lastCode = END_OF_INFORMATION;
        int length = 0;
        int bitBuffer = 0;
        int bufferedBits = 0;
        for (int position = 0; position < compressed.length && length < block.length; position++) {
            bitBuffer = (bitBuffer << 8) | (compressed[position] & 0xFF);
            bufferedBits += 8;
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(lastCode + 1));
            if (bufferedBits < width) {
                continue;
            }
            bufferedBits -= width;
            int code = (bitBuffer >> bufferedBits) & ((1 << width) - 1);
            if (code == END_OF_INFORMATION) {
                break;
            } else if (code == CLEAR_CODE) {
                lastCode = END_OF_INFORMATION;
                continue;
            } else if (code > lastCode) {
                throw new IOException("An LZW code is used before it is defined.");
            }
            if (lastCode < TABLE_SIZE) {
                starts[++lastCode] = length;
            }
            if (code < CLEAR_CODE) {
                block[length++] = (byte) code;
            } else {
                for (int from = starts[code]; from <= starts[code + 1] && length < block.length; from++) {
                    block[length++] = block[from];
                }
            }
        }
        return length;
    }
}
