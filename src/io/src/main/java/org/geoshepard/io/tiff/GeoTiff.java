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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.grid.IntGrid;
import org.geoshepard.io.raster.Band;

/**
 * Writes a cloud-optimised GeoTIFF: all directories first, then the overviews from the smallest up, then the cells. Tiles are
 * deflated Int32, or Float32 after the predictor of Adobe's TIFF Technical Note 3. GeoTools' writer has no such predictor or
 * order, and compresses on one thread.
 */
public final class GeoTiff {

    private static final int TILE = 256;

    /** Tiles compressed at once, which bounds the memory that they take. */
    private static final int BATCH = 128;

    /** The first overview is this many times smaller. At 2 the overviews would add a third to the work, and at 4 a twelfth. */
    private static final int FIRST_REDUCTION = 4;

    /** An image up to this wide and high needs no overview. */
    private static final int SMALL = 2 * TILE;

    private final List<Band> bands;
    private final int across;
    private final int tilesPerBand;
    private final IfdWriter directory;

    /** One image of the file: the raster itself, or an overview. */
    private GeoTiff(List<Band> bands, boolean isBig) {
        this.bands = bands;
        this.across = tilesFor(bands.get(0).width());
        this.tilesPerBand = across * tilesFor(bands.get(0).height());
        this.directory = new IfdWriter(isBig);
        describeCells();
        directory.putTiles(new long[tileCount()], new long[tileCount()]);
    }

    public static void write(List<Band> bands, Path file, Job job) throws IOException {
        List<GeoTiff> images = pyramidOf(bands);
        List<IfdWriter> directories =
                images.stream().map(image -> image.directory).toList();
        double total = images.stream().mapToInt(GeoTiff::tileCount).sum();
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
            channel.position(IfdWriter.headOf(directories).remaining());
            int done = 0;
            for (int level = images.size() - 1; level >= 0; level--) {
                GeoTiff image = images.get(level);
                image.writeTiles(channel, job.part(done / total, (done + image.tileCount()) / total));
                done += image.tileCount();
            }
            writeAll(IfdWriter.headOf(directories), channel.position(0));
        }
    }

    private static List<GeoTiff> pyramidOf(List<Band> bands) {
        Band band = bands.get(0);
        // With room to spare for the overviews, in case the tiles do not compress.
        boolean isBig =
                (long) tilesFor(band.width()) * tilesFor(band.height()) * bands.size() * TILE * TILE * Float.BYTES
                        > 2_500_000_000L;
        GeoTiff image = new GeoTiff(bands, isBig);
        image.describePlace();
        List<GeoTiff> images = new ArrayList<>(List.of(image));
        for (int factor = FIRST_REDUCTION; image.longerSide() > SMALL; factor *= 2) {
            int reduction = factor;
            image = new GeoTiff(
                    bands.stream().map(each -> each.reduced(reduction)).toList(), isBig);
            image.directory.putLongs(TiffTag.NEW_SUBFILE_TYPE, 1); // Reduced resolution
            images.add(image);
        }
        return images;
    }

    private static int tilesFor(int cells) {
        return (cells - 1) / TILE + 1;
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
        long[] lengths = new long[count];
        for (int first = 0; first < count; first += BATCH) {
            int start = first;
            byte[][] tiles = new byte[Math.min(BATCH, count - start)][];
            job.part((double) start / count, (double) (start + tiles.length) / count)
                    .forEach(tiles.length, i -> tiles[i] = deflate(bytesOf(start + i)));
            for (int i = 0; i < tiles.length; i++) {
                offsets[start + i] = channel.position();
                lengths[start + i] = tiles[i].length;
                writeAll(ByteBuffer.wrap(tiles[i]), channel);
            }
        }
        directory.putTiles(offsets, lengths);
    }

    private void describeCells() {
        Band band = bands.get(0);
        directory.putLongs(TiffTag.IMAGE_WIDTH, band.width());
        directory.putLongs(TiffTag.IMAGE_LENGTH, band.height());
        directory.putShorts(TiffTag.BITS_PER_SAMPLE, repeated(Float.SIZE, bands.size()));
        directory.putShorts(TiffTag.COMPRESSION, 8); // Deflate
        directory.putShorts(TiffTag.PHOTOMETRIC_INTERPRETATION, 1); // Black is zero
        directory.putShorts(TiffTag.SAMPLES_PER_PIXEL, bands.size());
        directory.putShorts(TiffTag.PREDICTOR, band.holdsIntegers() ? 1 : 3); // None, or floating point
        directory.putShorts(TiffTag.TILE_WIDTH, TILE);
        directory.putShorts(TiffTag.TILE_LENGTH, TILE);
        int format = band.holdsIntegers() ? 2 : 3; // Signed, or floating point
        directory.putShorts(TiffTag.SAMPLE_FORMAT, repeated(format, bands.size()));
        directory.putText(
                TiffTag.GDAL_NODATA,
                band.holdsIntegers() ? Integer.toString(IntGrid.NO_DATA) : Double.toString(Grid.NO_DATA));
        if (bands.size() > 1) {
            directory.putShorts(TiffTag.PLANAR_CONFIGURATION, 2); // One band after another
            directory.putShorts(TiffTag.EXTRA_SAMPLES, repeated(0, bands.size() - 1)); // None is alpha
        }
    }

    private void describePlace() {
        Band band = bands.get(0);
        AffineTransform placing = band.placing();
        directory.putDoubles(TiffTag.MODEL_PIXEL_SCALE, placing.getScaleX(), -placing.getScaleY(), 0);
        directory.putDoubles(TiffTag.MODEL_TIEPOINT, 0, 0, 0, placing.getTranslateX(), placing.getTranslateY(), 0);
        band.method().ifPresent(method -> directory.putText(TiffTag.IMAGE_DESCRIPTION, "GeoShepard method " + method));
        if (bands.size() > 1) {
            directory.putText(TiffTag.GDAL_METADATA, descriptionsOf(bands));
        }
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

    private byte[] bytesOf(int tile) {
        Band band = bands.get(tile / tilesPerBand);
        int left = tile % across * TILE;
        int top = tile % tilesPerBand / across * TILE;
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
            byte[] packed = new byte[tile.length + tile.length / 8]; // Deflate adds far less to noise.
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
