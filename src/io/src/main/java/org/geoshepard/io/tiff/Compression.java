package org.geoshepard.io.tiff;

import io.airlift.compress.zstd.ZstdDecompressor;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Optional;
import java.util.zip.InflaterInputStream;

/** The ways in which a TIFF packs a block. None of them unpacks more than the block has room for. */
enum Compression {
    NONE,
    PACK_BITS,
    JPEG,
    LZW,
    DEFLATE,
    ZSTANDARD;

    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int CODES = 4096;

    static Optional<Compression> of(int compression) {
        return switch (compression) {
            case 1 -> Optional.of(NONE);
            case 5 -> Optional.of(LZW);
            case 7 -> Optional.of(JPEG);
            case 8, 32946 -> Optional.of(DEFLATE);
            case 32773 -> Optional.of(PACK_BITS);
            case 50000 -> Optional.of(ZSTANDARD);
            default -> Optional.empty();
        };
    }

    /** The others ignore a predictor that the file names. */
    boolean takesPredictor() {
        return this == LZW || this == DEFLATE || this == ZSTANDARD;
    }

    /** Returns the number of bytes that came out. Damaged input may throw any exception. */
    int unpack(byte[] packed, byte[] block) throws IOException {
        InputStream bytes = new ByteArrayInputStream(packed);
        return switch (this) {
            case NONE -> drain(bytes, block);
            case PACK_BITS -> unpackRuns(packed, block);
            case JPEG -> JpegBlock.unpack(packed, block);
            case LZW -> unpackLzw(packed, block);
            case DEFLATE -> drain(new InflaterInputStream(bytes), block);
            case ZSTANDARD -> new ZstdDecompressor().decompress(packed, 0, packed.length, block, 0, block.length);
        };
    }

    private static int drain(InputStream stream, byte[] block) throws IOException {
        try (stream) {
            int length = stream.readNBytes(block, 0, block.length);
            stream.read(); // Reaching the end tests the checksum.
            return length;
        }
    }

    private static int unpackRuns(byte[] packed, byte[] block) {
        int length = 0;
        int at = 0;
        while (at < packed.length - 1 && length < block.length) {
            int header = packed[at++];
            int count = Math.min(Math.abs(header) + 1, block.length - length);
            if (header >= 0) {
                System.arraycopy(packed, at, block, length, count);
                at += count;
                length += count;
            } else if (header != Byte.MIN_VALUE) {
                Arrays.fill(block, length, length + count, packed[at++]);
                length += count;
            }
        }
        return length;
    }

    /** A new code stands for the last output and one byte more, so the table need only say where each output started. */
    private static int unpackLzw(byte[] packed, byte[] block) throws IOException {
        int[] starts = new int[CODES + 1];
        int newest = END;
        int length = 0;
        int held = 0;
        int heldBits = 0;
        for (int at = 0; at < packed.length && length < block.length; at++) {
            held = (held << 8) | (packed[at] & 0xFF);
            heldBits += 8;
            int width = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(newest + 1));
            if (heldBits < width) {
                continue;
            }
            heldBits -= width;
            int code = (held >> heldBits) & ((1 << width) - 1);
            if (code == END) {
                break;
            } else if (code == CLEAR) {
                newest = END;
                continue;
            } else if (code > newest) {
                throw new IOException("An LZW code is used before it is defined.");
            }
            if (newest < CODES) {
                starts[++newest] = length;
            }
            if (code < CLEAR) {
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
