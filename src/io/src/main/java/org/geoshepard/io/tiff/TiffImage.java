package org.geoshepard.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.BinaryFile;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.UndecodableRasterException;

/**
 * Decodes the strips or tiles of one image, in parallel. The decoder that GeoTools uses lacks 64-bit integers, misreads
 * 16-bit floats, and inverts the values of a WhiteIsZero image.
 */
final class TiffImage {

    private static final int Y_CB_CR = 6;

    private final BinaryFile file;
    private final Source source;
    private final IfdReader ifd;
    private final SampleType type;
    private final int width;
    private final int height;
    private final int bands;
    private final boolean isTiled;
    private final boolean isYCbCr;
    private final int blockWidth;
    private final int blockHeight;
    /** The samples per pixel in one block: all bands if they are interleaved (chunky), or one if they are planar. */
    private final int samplesPerPixel;

    TiffImage(BinaryFile file, IfdReader ifd) {
        this.file = file;
        this.source = file.source();
        this.ifd = ifd;
        this.type = SampleType.of(ifd);
        this.width = ifd.integer(TiffTag.IMAGE_WIDTH, 0);
        this.height = ifd.integer(TiffTag.IMAGE_LENGTH, 0);
        this.bands = ifd.integer(TiffTag.SAMPLES_PER_PIXEL, 1);
        this.isTiled = ifd.integer(TiffTag.TILE_WIDTH, 0) > 0;
        this.isYCbCr = ifd.integer(TiffTag.PHOTOMETRIC_INTERPRETATION, 1) == Y_CB_CR;
        this.blockWidth = ifd.integer(TiffTag.TILE_WIDTH, width);
        this.blockHeight = isTiled
                ? ifd.integer(TiffTag.TILE_LENGTH, 0)
                : Math.min(height, ifd.integer(TiffTag.ROWS_PER_STRIP, height));
        this.samplesPerPixel = ifd.integer(TiffTag.PLANAR_CONFIGURATION, 1) == 2 ? 1 : bands;
        if (IntStream.of(width, height, bands, blockWidth, blockHeight).anyMatch(size -> size < 1)
                || bands > Character.MAX_VALUE) {
            throw source.corrupt("its dimensions are missing or invalid");
        }
        if (!type.isReadable()) {
            throw type.isComplex()
                    ? new BadInputException(
                            "%s holds complex numbers. Save the part that you need as Float32.", source.path())
                    : new UndecodableRasterException(
                            source.path(), "has an unsupported type of " + type.bits() + "-bit sample");
        }
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    int bands() {
        return bands;
    }

    boolean hasSize(int columns, int rows) {
        return width == columns && height == rows;
    }

    /**
     * For each band, its rows one after another.
     *
     * @param sparseValue the stored value of the cells in a block that a sparse file omits
     * @param conversions for the index of a band, what converts a stored sample to the value of the cell
     */
    float[][] read(double sparseValue, IntFunction<DoubleUnaryOperator> conversions) {
        double blockBytes = Math.ceil((double) blockWidth * samplesPerPixel * type.bits() / 8) * blockHeight;
        source.reserve((long) ((double) width * height * bands * Float.BYTES));
        if (Math.max((double) width * height, blockBytes) > Integer.MAX_VALUE - 8) {
            throw new BadInputException(
                    "%s has over 2 billion cells, or a block of over 2 GB. Split it.", source.path());
        }
        double[] offsets = ifd.numbers(isTiled ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS);
        double[] byteCounts = ifd.numbers(isTiled ? TiffTag.TILE_BYTE_COUNTS : TiffTag.STRIP_BYTE_COUNTS);
        long blocks = (long) blocksAcross() * blocksDown() * (bands / samplesPerPixel);
        if (offsets.length < blocks || byteCounts.length < blocks) {
            throw source.corrupt("it lists too few strips or tiles for its size");
        }
        IntStream.range(0, (int) blocks)
                .forEach(block -> file.require((long) offsets[block], (long) byteCounts[block]));
        source.requireRoomFor(
                (long) (blockBytes * Math.min(blocks, Runtime.getRuntime().availableProcessors())));

        DoubleUnaryOperator[] toValue =
                IntStream.range(0, bands).mapToObj(conversions).toArray(DoubleUnaryOperator[]::new);
        int scheme = ifd.integer(TiffTag.COMPRESSION, 1);

        if (CcittImage.isCcitt(scheme) && bands == 1 && ifd.integer(TiffTag.NEW_SUBFILE_TYPE, 0) == 0) {
            return new float[][] {
                CcittImage.read(source, ifd.integer(TiffTag.PHOTOMETRIC_INTERPRETATION, 1) == 0, toValue[0])
            };
        }
        Compression compression = Compression.of(scheme)
                .orElseThrow(() -> new UndecodableRasterException(
                        source.path(), "is compressed with " + Compression.nameOf(scheme)));
        if (compression == Compression.JPEG && type.bits() != Byte.SIZE) {
            throw new UndecodableRasterException(source.path(), "is compressed with " + type.bits() + "-bit JPEG");
        }
        int predictor = compression.takesPredictor() ? ifd.integer(TiffTag.PREDICTOR, 1) : 1;
        if (predictor > 3 || (predictor > 1 && !type.isWholeWord())) {
            throw source.corrupt("its predictor is invalid for its sample type");
        }
        float[][] cells = new float[bands][width * height];
        Job.unmonitored().forEach((int) blocks, index -> {
            Block block = new Block(index, cells, toValue);
            if (byteCounts[index] == 0) {
                block.fill(sparseValue);
            } else {
                block.decode(
                        file.read((long) offsets[index], (long) byteCounts[index])
                                .array(),
                        compression,
                        predictor);
            }
        });
        return cells;
    }

    private int blocksAcross() {
        return (width - 1) / blockWidth + 1;
    }

    private int blocksDown() {
        return (height - 1) / blockHeight + 1;
    }

    /** One strip or tile, and its position in the image. */
    private final class Block {
        private final float[][] planes;
        private final DoubleUnaryOperator[] toValue;
        private final int firstCell;
        private final int columns;
        private final int rows;

        Block(int index, float[][] cells, DoubleUnaryOperator[] conversions) {
            int left = index % blocksAcross() * blockWidth;
            int top = index / blocksAcross() % blocksDown() * blockHeight;
            int firstBand = index / blocksAcross() / blocksDown();
            this.planes = Arrays.copyOfRange(cells, firstBand, firstBand + samplesPerPixel);
            this.toValue = Arrays.copyOfRange(conversions, firstBand, firstBand + samplesPerPixel);
            this.firstCell = top * width + left;
            this.columns = Math.min(blockWidth, width - left);
            this.rows = Math.min(blockHeight, height - top);
        }

        void fill(double stored) {
            for (int band = 0; band < planes.length; band++) {
                float value = (float) toValue[band].applyAsDouble(stored);
                for (int row = 0; row < rows; row++) {
                    Arrays.fill(planes[band], firstCell + row * width, firstCell + row * width + columns, value);
                }
            }
        }

        void decode(byte[] compressed, Compression compression, int predictor) {
            int rowBytes = (int) (((long) blockWidth * samplesPerPixel * type.bits() + 7) / 8);
            byte[] bytes = new byte[rowBytes * blockHeight];
            if (decompress(compressed, compression, bytes) < rows * rowBytes) {
                throw source.corrupt("a strip or tile is incomplete");
            }
            for (int row = 0; row < rows; row++) {
                ByteBuffer stored =
                        ByteBuffer.wrap(bytes).slice(row * rowBytes, rowBytes).order(ifd.order());
                if (predictor == 2) {
                    type.undoHorizontalDifferencing(stored, samplesPerPixel);
                } else if (predictor == 3) {
                    type.undoFloatingPointPredictor(stored, samplesPerPixel);
                }
                for (int band = 0; band < samplesPerPixel; band++) {
                    for (int column = 0; column < columns; column++) {
                        planes[band][firstCell + row * width + column] = (float)
                                toValue[band].applyAsDouble(type.valueAt(stored, column * samplesPerPixel + band));
                    }
                }
            }
        }

        private int decompress(byte[] compressed, Compression compression, byte[] bytes) {
            try {
                return compression.decompress(
                        compression == Compression.JPEG
                                ? JpegBlock.withTables(ifd.bytes(TiffTag.JPEG_TABLES), compressed)
                                : compressed,
                        bytes,
                        isYCbCr);
            } catch (IOException | RuntimeException e) {
                throw source.corrupt("a strip or tile cannot be decompressed");
            }
        }
    }
}
