package org.geoshepard.io.tiff;

import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;
import org.geoshepard.io.raster.Band;

/**
 * Writes a Cloud Optimized GeoTIFF: all IFDs first, then the overviews from the smallest up, then the full resolution. Tiles
 * are Deflate-compressed Int32, or Float32 with the floating-point predictor of Adobe's TIFF Technical Note 3. GeoTools'
 * writer has neither that predictor nor that layout, and compresses on one thread.
 */
public final class GeoTiffWriter {

    private static final int TILE_SIZE = 256;

    /** Tiles compressed at once, which bounds the memory that they take. */
    private static final int BATCH_TILES = 128;

    /** The decimation factor of the first overview. At 2 the overviews would add a third to the work, and at 4 a twelfth. */
    private static final int FIRST_OVERVIEW_FACTOR = 4;

    /** An image up to this wide and high needs no overview. */
    private static final int MAX_SIZE_WITHOUT_OVERVIEW = 2 * TILE_SIZE;

    private final List<Band> bands;
    private final int tilesAcross;
    private final int tilesPerBand;
    private final IfdWriter ifd;

    /** One image of the file: the raster itself, or an overview. */
    private GeoTiffWriter(List<Band> bands, boolean isBigTiff) {
        this.bands = bands;
        this.tilesAcross = tilesFor(bands.get(0).width());
        this.tilesPerBand = tilesAcross * tilesFor(bands.get(0).height());
        this.ifd = new IfdWriter(isBigTiff);
        putImageFields();
        ifd.putTiles(new long[tileCount()], new long[tileCount()]);
    }

    public static void write(List<Band> bands, Path file, Job job) throws IOException {
        List<GeoTiffWriter> images = pyramidOf(bands);
        List<IfdWriter> ifds = images.stream().map(image -> image.ifd).toList();
        double total = images.stream().mapToInt(GeoTiffWriter::tileCount).sum();
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.position(IfdWriter.headerOf(ifds).remaining());
            int done = 0;
            for (int level = images.size() - 1; level >= 0; level--) {
                GeoTiffWriter image = images.get(level);
                image.writeTiles(channel, job.part(done / total, (done + image.tileCount()) / total));
                done += image.tileCount();
            }
            writeAll(IfdWriter.headerOf(ifds), channel.position(0));
        }
    }

    private static List<GeoTiffWriter> pyramidOf(List<Band> bands) {
        Band band = bands.get(0);
        // With room to spare for the overviews, in case the tiles do not compress.
        boolean isBigTiff = (long) tilesFor(band.width())
                        * tilesFor(band.height())
                        * bands.size()
                        * TILE_SIZE
                        * TILE_SIZE
                        * Float.BYTES
                > 2_500_000_000L;
        GeoTiffWriter image = new GeoTiffWriter(bands, isBigTiff);
        image.putGeoreferencing();
        List<GeoTiffWriter> images = new ArrayList<>(List.of(image));
        for (int factor = FIRST_OVERVIEW_FACTOR; image.longerSide() > MAX_SIZE_WITHOUT_OVERVIEW; factor *= 2) {
            int reduction = factor;
            image = new GeoTiffWriter(
                    bands.stream().map(each -> each.reduced(reduction)).toList(), isBigTiff);
            image.ifd.putLongs(TiffTag.NEW_SUBFILE_TYPE, 1); // Reduced resolution
            images.add(image);
        }
        return images;
    }

    private static int tilesFor(int cells) {
        return (cells - 1) / TILE_SIZE + 1;
    }

    private int tileCount() {
        return tilesPerBand * bands.size();
    }

    private int longerSide() {
        return Math.max(bands.get(0).width(), bands.get(0).height());
    }

    private void writeTiles(FileChannel channel, Job job) throws IOException {
        int count = tileCount();
        long[] offsets = new long[count];
        long[] byteCounts = new long[count];
        for (int first = 0; first < count; first += BATCH_TILES) {
            int start = first;
            byte[][] tiles = new byte[Math.min(BATCH_TILES, count - start)][];
            job.part((double) start / count, (double) (start + tiles.length) / count)
                    .forEach(tiles.length, i -> tiles[i] = deflate(bytesOf(start + i)));
            for (int i = 0; i < tiles.length; i++) {
                offsets[start + i] = channel.position();
                byteCounts[start + i] = tiles[i].length;
                writeAll(ByteBuffer.wrap(tiles[i]), channel);
            }
        }
        ifd.putTiles(offsets, byteCounts);
    }

    private void putImageFields() {
        Band band = bands.get(0);
        ifd.putLongs(TiffTag.IMAGE_WIDTH, band.width());
        ifd.putLongs(TiffTag.IMAGE_LENGTH, band.height());
        ifd.putShorts(TiffTag.BITS_PER_SAMPLE, repeated(Float.SIZE, bands.size()));
        ifd.putShorts(TiffTag.COMPRESSION, 8); // Deflate
        ifd.putShorts(TiffTag.PHOTOMETRIC_INTERPRETATION, 1); // BlackIsZero
        ifd.putShorts(TiffTag.SAMPLES_PER_PIXEL, bands.size());
        ifd.putShorts(TiffTag.PREDICTOR, band.holdsIntegers() ? 1 : 3); // None, or floating point
        ifd.putShorts(TiffTag.TILE_WIDTH, TILE_SIZE);
        ifd.putShorts(TiffTag.TILE_LENGTH, TILE_SIZE);
        int format = band.holdsIntegers() ? 2 : 3; // Signed, or floating point
        ifd.putShorts(TiffTag.SAMPLE_FORMAT, repeated(format, bands.size()));
        ifd.putText(
                TiffTag.GDAL_NODATA,
                band.holdsIntegers() ? Integer.toString(IntGrid.NO_DATA) : Double.toString(Grid.NO_DATA));
        if (bands.size() > 1) {
            ifd.putShorts(TiffTag.PLANAR_CONFIGURATION, 2); // Planar
            ifd.putShorts(TiffTag.EXTRA_SAMPLES, repeated(0, bands.size() - 1)); // Unspecified, not alpha
        }
    }

    private void putGeoreferencing() {
        Band band = bands.get(0);
        AffineTransform geotransform = band.geotransform();
        ifd.putDoubles(TiffTag.MODEL_PIXEL_SCALE, geotransform.getScaleX(), -geotransform.getScaleY(), 0);
        ifd.putDoubles(TiffTag.MODEL_TIEPOINT, 0, 0, 0, geotransform.getTranslateX(), geotransform.getTranslateY(), 0);
        band.method().ifPresent(method -> ifd.putText(TiffTag.IMAGE_DESCRIPTION, "GeoShepard method " + method));
        GdalMetadata.put(bands, ifd);
        GeoKeys.put(band.crs(), ifd);
    }

    private static int[] repeated(int value, int count) {
        return IntStream.range(0, count).map(i -> value).toArray();
    }

    private byte[] bytesOf(int tile) {
        Band band = bands.get(tile / tilesPerBand);
        int left = tile % tilesAcross * TILE_SIZE;
        int top = tile % tilesPerBand / tilesAcross * TILE_SIZE;
        return band.holdsIntegers() ? integerTile(band, left, top) : floatTile(band, left, top);
    }

    /** Codes and counts are discontinuous, so horizontal differencing would compress them no better. */
    private static byte[] integerTile(Band band, int left, int top) {
        ByteBuffer tile =
                ByteBuffer.allocate(TILE_SIZE * TILE_SIZE * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        int[] cells = new int[TILE_SIZE];
        for (int row = 0; row < Math.min(TILE_SIZE, band.height() - top); row++) {
            band.read(top + row, left, Math.min(TILE_SIZE, band.width() - left), cells);
            tile.asIntBuffer().put(row * TILE_SIZE, cells);
        }
        return tile.array();
    }

    /** In each row, the bytes of the floats are regrouped from most to least significant, and then differenced. */
    private static byte[] floatTile(Band band, int left, int top) {
        byte[] tile = new byte[TILE_SIZE * TILE_SIZE * Float.BYTES];
        float[] cells = new float[TILE_SIZE];
        for (int row = 0; row < Math.min(TILE_SIZE, band.height() - top); row++) {
            band.read(top + row, left, Math.min(TILE_SIZE, band.width() - left), cells);
            int at = row * TILE_SIZE * Float.BYTES;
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
            byte[] compressed = new byte[tile.length + tile.length / 8]; // Above Deflate's worst case.
            int length = 0;
            while (!deflater.finished()) {
                length += deflater.deflate(compressed, length, compressed.length - length);
            }
            return Arrays.copyOf(compressed, length);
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
