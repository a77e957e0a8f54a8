package org.geoshepard.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The SampleFormat and BitsPerSample of a TIFF. It decodes samples, and reverses the predictors. */
record SampleType(int format, int bits) {

    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;
    private static final int COMPLEX_INTEGER = 5;
    private static final int COMPLEX_FLOAT = 6;

    static SampleType of(IfdReader ifd) {
        return new SampleType(ifd.integer(TiffTag.SAMPLE_FORMAT, UNSIGNED), ifd.integer(TiffTag.BITS_PER_SAMPLE, 1));
    }

    boolean isReadable() {
        return switch (format) {
            // Programs disagree on the byte order of 24-bit samples.
            case UNSIGNED -> isWholeWord() || (bits >= 1 && bits < 32 && bits != 24);
            case SIGNED -> isWholeWord();
            case FLOAT -> isWholeWord() && bits > 8;
            default -> false;
        };
    }

    boolean isComplex() {
        return format == COMPLEX_INTEGER || format == COMPLEX_FLOAT;
    }

    boolean isWholeWord() {
        return bits == 8 || bits == 16 || bits == 32 || bits == 64;
    }

    /** The sample at an index of a row. */
    double valueAt(ByteBuffer row, int index) {
        if (!isWholeWord()) {
            return packedAt(row, index);
        }
        long word = wordAt(row, index);
        return switch (format) {
            case FLOAT ->
                bits == 64
                        ? Double.longBitsToDouble(word)
                        : bits == 32 ? Float.intBitsToFloat((int) word) : halfFloat((int) word);
            case UNSIGNED -> word < 0 ? (double) word + Math.scalb(1.0, bits) : (double) word;
            default -> (double) word;
        };
    }

    private long wordAt(ByteBuffer row, int index) {
        return switch (bits) {
            case 8 -> row.get(index);
            case 16 -> row.getShort(2 * index);
            case 32 -> row.getInt(4 * index);
            default -> row.getLong(8 * index);
        };
    }

    private int packedAt(ByteBuffer row, int index) {
        int value = 0;
        for (long bit = (long) index * bits; bit < (index + 1L) * bits; bit++) {
            value = (value << 1) | ((row.get((int) (bit / 8)) >> (7 - bit % 8)) & 1);
        }
        return value;
    }

    /** IEEE 754 binary16. */
    private static double halfFloat(int word) {
        int exponent = (word >> 10) & 0x1F;
        double fraction = word & 0x3FF;
        double size = exponent == 0 ? Math.scalb(fraction, -24) : Math.scalb(1024 + fraction, exponent - 25);
        return exponent == 0x1F ? Double.NaN : Math.copySign(size, word);
    }

    /** Reverses predictor 2, horizontal differencing, which subtracts the previous pixel's sample from each. */
    void undoHorizontalDifferencing(ByteBuffer row, int samplesPerPixel) {
        for (int index = samplesPerPixel; index < row.limit() / (bits / 8); index++) {
            long sum = wordAt(row, index) + wordAt(row, index - samplesPerPixel);
            switch (bits) {
                case 8 -> row.put(index, (byte) sum);
                case 16 -> row.putShort(2 * index, (short) sum);
                case 32 -> row.putInt(4 * index, (int) sum);
                default -> row.putLong(8 * index, sum);
            }
        }
    }

    /** Reverses predictor 3, floating point, which regroups a row's bytes by significance and stores their differences. */
    void undoFloatingPointPredictor(ByteBuffer row, int samplesPerPixel) {
        byte[] grouped = new byte[row.limit()];
        row.get(0, grouped);
        for (int i = samplesPerPixel; i < grouped.length; i++) {
            grouped[i] += grouped[i - samplesPerPixel];
        }
        int size = bits / 8;
        int count = grouped.length / size;
        for (int significance = 0; significance < size; significance++) {
            int byteOffset = row.order() == ByteOrder.BIG_ENDIAN ? significance : size - 1 - significance;
            for (int index = 0; index < count; index++) {
                row.put(index * size + byteOffset, grouped[significance * count + index]);
            }
        }
    }
}
