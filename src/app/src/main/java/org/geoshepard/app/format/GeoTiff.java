package org.geoshepard.app.format;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;

/**
 * Writes a tiled, deflated GeoTIFF of Int32, or of Float32 after the predictor of Adobe's TIFF Technical Note 3. GeoTools'
 * writer has no such predictor and compresses on one thread.
 */
final class GeoTiff {

    private static final int TILE = 256;

    /** Tiles compressed at once, which bounds the memory that they take. */
    private static final int BATCH = 128;

    private GeoTiff() {}

    static void write(List<Band> bands, Path file, Job job) throws IOException {
        Band band = bands.get(0);
        int across = (band.width() + TILE - 1) / TILE;
        int perBand = across * ((band.height() + TILE - 1) / TILE);
        int count = perBand * bands.size();
        long[] offsets = new long[count];
        long[] lengths = new long[count];
        // With room to spare, in case the tiles do not compress.
        TiffDirectory directory = new TiffDirectory((long) count * TILE * TILE * Float.BYTES > 4_000_000_000L);
        describe(bands, directory);
        directory.putTiles(offsets, lengths);

        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.position(directory.toBytes().remaining());
            for (int first = 0; first < count; first += BATCH) {
                int start = first;
                byte[][] tiles = new byte[Math.min(BATCH, count - start)][];
                job.part((double) start / count, (double) (start + tiles.length) / count)
                        .forEach(
                                tiles.length,
                                i -> tiles[i] = deflate(bytesOf(
                                        bands.get((start + i) / perBand),
                                        (start + i) % across * TILE,
                                        (start + i) % perBand / across * TILE)));
                for (int i = 0; i < tiles.length; i++) {
                    offsets[start + i] = channel.position();
                    lengths[start + i] = tiles[i].length;
                    writeAll(ByteBuffer.wrap(tiles[i]), channel);
                }
            }
            directory.putTiles(offsets, lengths);
            writeAll(directory.toBytes(), channel.position(0));
        }
    }

    private static void describe(List<Band> bands, TiffDirectory directory) {
        Band band = bands.get(0);
        AffineTransform placing = band.placing();
        directory.putLongs(TiffTag.IMAGE_WIDTH, band.width());
        directory.putLongs(TiffTag.IMAGE_LENGTH, band.height());
        directory.putShorts(TiffTag.BITS_PER_SAMPLE, repeated(Float.SIZE, bands.size()));
        directory.putShorts(TiffTag.COMPRESSION, 8); // Deflate
        directory.putShorts(TiffTag.PHOTOMETRIC_INTERPRETATION, 1); // Black is zero
        directory.putShorts(TiffTag.SAMPLES_PER_PIXEL, bands.size());
        if (bands.size() > 1) {
            directory.putShorts(TiffTag.PLANAR_CONFIGURATION, 2); // One band after another
            directory.putShorts(TiffTag.EXTRA_SAMPLES, repeated(0, bands.size() - 1)); // None is alpha
            directory.putText(TiffTag.GDAL_METADATA, descriptionsOf(bands));
        }
        directory.putShorts(TiffTag.PREDICTOR, band.holdsIntegers() ? 1 : 3); // None, or floating point
        directory.putShorts(TiffTag.TILE_WIDTH, TILE);
        directory.putShorts(TiffTag.TILE_LENGTH, TILE);
        directory.putShorts(
                TiffTag.SAMPLE_FORMAT,
                repeated(band.holdsIntegers() ? 2 : 3, bands.size())); // Signed, or floating point
        directory.putDoubles(TiffTag.MODEL_PIXEL_SCALE, placing.getScaleX(), -placing.getScaleY(), 0);
        directory.putDoubles(TiffTag.MODEL_TIEPOINT, 0, 0, 0, placing.getTranslateX(), placing.getTranslateY(), 0);
        directory.putText(
                TiffTag.GDAL_NODATA,
                band.holdsIntegers() ? Integer.toString(IntGrid.NO_DATA) : Double.toString(Grid.NO_DATA));
        band.method().ifPresent(method -> directory.putText(TiffTag.IMAGE_DESCRIPTION, "GeoShepard method " + method));
        GeoKeys.put(band.crs(), directory);
    }

    private static int[] repeated(int value, int count) {
        return IntStream.range(0, count).map(i -> value).toArray();
    }

    private static String descriptionsOf(List<Band> bands) {
        return IntStream.range(0, bands.size())
                .mapToObj(i -> "<Item name=\"DESCRIPTION\" sample=\"" + i + "\" role=\"description\">"
                        + bands.get(i).description().replaceAll("[<>&]", " ") + "</Item>")
                .collect(Collectors.joining("", "<GDALMetadata>", "</GDALMetadata>"));
    }

    private static byte[] bytesOf(Band band, int left, int top) {
        return band.holdsIntegers() ? plain(band, left, top) : predicted(band, left, top);
    }

    /** Codes and counts jump from cell to cell, so their differences would pack no better. */
    private static byte[] plain(Band band, int left, int top) {
        ByteBuffer tile = ByteBuffer.allocate(TILE * TILE * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        int[] cells = new int[TILE];
        for (int row = 0; row < Math.min(TILE, band.height() - top); row++) {
            band.read(top + row, left, Math.min(TILE, band.width() - left), cells);
            tile.asIntBuffer().put(row * TILE, cells);
        }
        return tile.array();
    }

    /** In each row: the floats' bytes regrouped from most to least significant, each less the one before. */
    private static byte[] predicted(Band band, int left, int top) {
        byte[] tile = new byte[TILE * TILE * Float.BYTES];
        float[] cells = new float[TILE];
        for (int row = 0; row < Math.min(TILE, band.height() - top); row++) {
            band.read(top + row, left, Math.min(TILE, band.width() - left), cells);
            int at = row * TILE * Float.BYTES;
            int previous = 0;
            for (int shift = 24; shift >= 0; shift -= 8) {
                for (float cell : cells) {
                    int part = Float.floatToRawIntBits(cell) >> shift;
                    tile[at++] = (byte) (part - previous);
                    previous = part;
                }
            }
        }
        return tile;
    }

    private static byte[] deflate(byte[] tile) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try {
            deflater.setInput(tile);
            deflater.finish();
            byte[] packed = new byte[2 * tile.length];
            int length = 0;
            while (!deflater.finished()) {
                length += deflater.deflate(packed, length, packed.length - length);
            }
            return Arrays.copyOf(packed, length);
        } finally {
            deflater.end();
        }
    }

    private static void writeAll(ByteBuffer bytes, FileChannel channel) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }
}
