package org.geoshepard.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** How a TIFF stores one number, and how its predictors disguise a row of them. */
record SampleType(int format, int bits) {

    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;

    static SampleType of(IfdReader fields) {
        return new SampleType(
                fields.integer(TiffTag.SAMPLE_FORMAT, UNSIGNED), fields.integer(TiffTag.BITS_PER_SAMPLE, 1));
    }

    boolean isReadable() {
        return switch (format) {
            // Programs disagree on the order of the bytes in 24 bits.
            case UNSIGNED -> isWholeWord() || (bits >= 1 && bits < 32 && bits != 24);
            case SIGNED -> isWholeWord();
            case FLOAT -> isWholeWord() && bits > 8;
            default -> false;
        };
    }

    boolean isWholeWord() {
        return bits == 8 || bits == 16 || bits == 32 || bits == 64;
    }

    /** The number at an index of a row. */
    double valueAt(ByteBuffer row, int index) {
        if (!isWholeWord()) {
            return packedAt(row, index);
        }
        long word = wordAt(row, index);
        return switch (format) {
            case FLOAT ->
                bits == 64
                        ? Double.longBitsToDouble(word)
                        : bits == 32 ? Float.intBitsToFloat((int) word) : half((int) word);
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
    private static double half(int word) {
        int exponent = (word >> 10) & 0x1F;
        double fraction = word & 0x3FF;
        double size = exponent == 0 ? Math.scalb(fraction, -24) : Math.scalb(1024 + fraction, exponent - 25);
        return exponent == 0x1F ? Double.NaN : Math.copySign(size, word);
    }

    /** Undoes predictor 2, which stores each word less that of the pixel before. */
    void addUpWords(ByteBuffer row, int perPixel) {
        for (int index = perPixel; index < row.limit() / (bits / 8); index++) {
            long sum = wordAt(row, index) + wordAt(row, index - perPixel);
            switch (bits) {
                case 8 -> row.put(index, (byte) sum);
                case 16 -> row.putShort(2 * index, (short) sum);
                case 32 -> row.putInt(4 * index, (int) sum);
                default -> row.putLong(8 * index, sum);
            }
        }
    }

    /** Undoes predictor 3, which regroups a row's bytes from most to least significant and stores their differences. */
    void addUpBytes(ByteBuffer row, int perPixel) {
        byte[] grouped = new byte[row.limit()];
        row.get(0, grouped);
        for (int i = perPixel; i < grouped.length; i++) {
            grouped[i] += grouped[i - perPixel];
        }
        int size = bits / 8;
        int count = grouped.length / size;
        for (int rank = 0; rank < size; rank++) {
            int place = row.order() == ByteOrder.BIG_ENDIAN ? rank : size - 1 - rank;
            for (int index = 0; index < count; index++) {
                row.put(index * size + place, grouped[rank * count + index]);
            }
        }
    }
}
