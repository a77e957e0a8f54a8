package org.geoshepard.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.io.file.BinaryFile;
import org.geoshepard.io.file.Source;

/**
 * Decodes the strips or tiles of one image, in parallel. The decoder that GeoTools uses lacks 64-bit integers, misreads
 * 16-bit floats, and turns values over where a file says that white is zero.
 */
final class TiffImage {

    private final BinaryFile file;
    private final Source source;
    private final IfdReader fields;
    private final SampleType type;
    private final int width;
    private final int height;
    private final int bands;
    private final boolean isTiled;
    private final int blockWidth;
    private final int blockHeight;
    /** The bands that one block holds: all of them, or one. */
    private final int perPixel;

    TiffImage(BinaryFile file, IfdReader fields) {
        this.file = file;
        this.source = file.source();
        this.fields = fields;
        this.type = SampleType.of(fields);
        this.width = fields.integer(TiffTag.IMAGE_WIDTH, 0);
        this.height = fields.integer(TiffTag.IMAGE_LENGTH, 0);
        this.bands = fields.integer(TiffTag.SAMPLES_PER_PIXEL, 1);
        this.isTiled = fields.integer(TiffTag.TILE_WIDTH, 0) > 0;
        this.blockWidth = fields.integer(TiffTag.TILE_WIDTH, width);
        this.blockHeight = isTiled
                ? fields.integer(TiffTag.TILE_LENGTH, 0)
                : Math.min(height, fields.integer(TiffTag.ROWS_PER_STRIP, height));
        this.perPixel = fields.integer(TiffTag.PLANAR_CONFIGURATION, 1) == 2 ? 1 : bands;
        if (IntStream.of(width, height, bands, blockWidth, blockHeight).anyMatch(size -> size < 1)
                || bands > Character.MAX_VALUE) {
            throw source.damaged("its size is not given");
        }
        if (!type.isReadable()) {
            throw new BadInputException(
                    "%s holds complex numbers, or numbers of an unusual length. Save it as Float32.", source.path());
        }
    }

    int width() {
        return width;
    }

    boolean hasSizeOf(TiffImage other) {
        return width == other.width && height == other.height;
    }

    /**
     * For each band, its rows one after another.
     *
     * @param unwritten the stored value of the cells in a block that a sparse file leaves out
     * @param meaning turns a stored value into that of the cell
     */
    float[][] read(double unwritten, DoubleUnaryOperator meaning) {
        double blockBytes = Math.ceil((double) blockWidth * perPixel * type.bits() / 8) * blockHeight;
        source.claim((long) ((double) width * height * bands * Float.BYTES));
        if (Math.max((double) width * height, blockBytes) > Integer.MAX_VALUE - 8) {
            throw new BadInputException(
                    "%s has over 2 billion cells, or a block of over 2 GB. Split it.", source.path());
        }
        double[] starts = fields.numbers(isTiled ? TiffTag.TILE_OFFSETS : TiffTag.STRIP_OFFSETS);
        double[] lengths = fields.numbers(isTiled ? TiffTag.TILE_BYTE_COUNTS : TiffTag.STRIP_BYTE_COUNTS);
        long blocks = (long) blocksAcross() * blocksDown() * (bands / perPixel);
        if (starts.length < blocks || lengths.length < blocks) {
            throw source.damaged("it lists too few blocks for its size");
        }
        IntStream.range(0, (int) blocks).forEach(block -> file.require((long) starts[block], (long) lengths[block]));
        source.requireRoomFor(
                (long) (blockBytes * Math.min(blocks, Runtime.getRuntime().availableProcessors())));

        int compression = fields.integer(TiffTag.COMPRESSION, 1);

        if (CcittImage.isFax(compression) && bands == 1 && fields.integer(TiffTag.NEW_SUBFILE_TYPE, 0) == 0) {
            return new float[][] {
                CcittImage.read(source, fields.integer(TiffTag.PHOTOMETRIC_INTERPRETATION, 1) == 0, meaning)
            };
        }
        Compression codec = Compression.of(compression)
                .orElseThrow(() -> new BadInputException(
                        "%s is compressed with LERC, LZMA, WebP or another unusual method (number %d). Save it with DEFLATE, LZW or ZSTD.",
                        source.path(), compression));
        int predictor = codec.takesPredictor() ? fields.integer(TiffTag.PREDICTOR, 1) : 1;
        if (predictor > 3 || (predictor > 1 && !type.isWholeWord())) {
            throw source.damaged("its predictor does not fit its numbers");
        }
        float[][] cells = new float[bands][width * height];
        Job.unmonitored().forEach((int) blocks, index -> {
            Block block = new Block(index, cells);
            if (lengths[index] == 0) {
                block.fill((float) meaning.applyAsDouble(unwritten));
            } else {
                block.decode(
                        file.read((long) starts[index], (long) lengths[index]).array(), codec, predictor, meaning);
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

    /** One strip or tile, and its place among the cells. */
    private final class Block {
        private final float[][] planes;
        private final int corner;
        private final int columns;
        private final int rows;

        Block(int index, float[][] cells) {
            int left = index % blocksAcross() * blockWidth;
            int top = index / blocksAcross() % blocksDown() * blockHeight;
            int firstBand = index / blocksAcross() / blocksDown();
            this.planes = Arrays.copyOfRange(cells, firstBand, firstBand + perPixel);
            this.corner = top * width + left;
            this.columns = Math.min(blockWidth, width - left);
            this.rows = Math.min(blockHeight, height - top);
        }

        void fill(float value) {
            for (float[] plane : planes) {
                for (int row = 0; row < rows; row++) {
                    Arrays.fill(plane, corner + row * width, corner + row * width + columns, value);
                }
            }
        }

        void decode(byte[] packed, Compression codec, int predictor, DoubleUnaryOperator meaning) {
            int rowBytes = (int) (((long) blockWidth * perPixel * type.bits() + 7) / 8);
            byte[] bytes = new byte[rowBytes * blockHeight];
            if (unpack(packed, codec, bytes) < rows * rowBytes) {
                throw source.damaged("a block has too few cells");
            }
            for (int row = 0; row < rows; row++) {
                ByteBuffer stored =
                        ByteBuffer.wrap(bytes).slice(row * rowBytes, rowBytes).order(fields.order());
                if (predictor == 2) {
                    type.addUpWords(stored, perPixel);
                } else if (predictor == 3) {
                    type.addUpBytes(stored, perPixel);
                }
                for (int band = 0; band < perPixel; band++) {
                    for (int column = 0; column < columns; column++) {
                        planes[band][corner + row * width + column] =
                                (float) meaning.applyAsDouble(type.valueAt(stored, column * perPixel + band));
                    }
                }
            }
        }

        private int unpack(byte[] packed, Compression codec, byte[] bytes) {
            try {
                return codec.unpack(
                        codec == Compression.JPEG
                                ? JpegBlock.withTables(fields.bytes(TiffTag.JPEG_TABLES), packed)
                                : packed,
                        bytes);
            } catch (IOException | RuntimeException e) {
                throw source.damaged("a block cannot be unpacked");
            }
        }
    }
}
