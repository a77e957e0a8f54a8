package org.geoshepard.io.hgt;

import java.awt.geom.AffineTransform;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ShortBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.raster.BandMetadata;
import org.geoshepard.io.raster.FileRaster;
import org.geoshepard.io.raster.Georeferencing;
import org.geoshepard.io.raster.Sidecars;

/**
 * Reads a tile of one degree: big-endian 16-bit heights in metres, from north to south. The outer rows and columns are
 * centred on its edges, so neighbouring tiles share them.
 */
final class HgtReader {

    private record Size(int width, int height) {
        int bytes() {
            return width * height * Short.BYTES;
        }
    }

    /** Three arc seconds, one, one by two as at high latitudes, and a half. */
    private static final List<Size> SIZES =
            List.of(new Size(1201, 1201), new Size(3601, 3601), new Size(1801, 3601), new Size(7201, 7201));

    private static final Pattern SOUTH_WEST_CORNER = Pattern.compile("([NS])(\\d{2})([EW])(\\d{3})(?!\\d)");
    private static final double VOID = Short.MIN_VALUE;

    private HgtReader() {}

    static FileRaster read(Source source, Sidecars sidecars) throws IOException {
        String name = String.valueOf(source.path().getFileName()).toUpperCase(Locale.ROOT);
        Matcher corner = SOUTH_WEST_CORNER.matcher(name);
        if (!corner.find() || Integer.parseInt(corner.group(2)) > 90 || Integer.parseInt(corner.group(4)) > 180) {
            throw new BadInputException(
                    "The name of %s does not say where it lies. Name it after its south-west corner, as in N34W118.hgt.",
                    source.path());
        }
        int south = Integer.parseInt(corner.group(2)) * (corner.group(1).equals("N") ? 1 : -1);
        int west = Integer.parseInt(corner.group(4)) * (corner.group(3).equals("E") ? 1 : -1);

        byte[] bytes = contentOf(source, name);
        Size size = SIZES.stream()
                .filter(each -> each.bytes() == bytes.length)
                .findFirst()
                .orElseThrow(() -> source.corrupt("no SRTM tile has " + bytes.length + " bytes"));
        float[] cells = FileRaster.newBand(source, size.width, size.height);
        ShortBuffer heights = ByteBuffer.wrap(bytes).asShortBuffer();
        for (int cell = 0; cell < cells.length; cell++) {
            cells[cell] = heights.get(cell);
        }

        double dx = 1.0 / (size.width - 1);
        double dy = 1.0 / (size.height - 1);
        AffineTransform geotransform = new AffineTransform(dx, 0, 0, -dy, west - dx / 2, south + 1 + dy / 2);
        return FileRaster.of(
                source,
                cells,
                size.width,
                new Georeferencing(geotransform, CrsText.longitudeLatitude()),
                new BandMetadata(VOID, sidecars.auxXml().band(0).scaling(), "m"));
    }

    private static byte[] contentOf(Source source, String name) throws IOException {
        try (InputStream file = Files.newInputStream(source.path())) {
            return name.endsWith(".ZIP")
                    ? unzip(source)
                    : source.readAll(name.endsWith(".GZ") ? new GZIPInputStream(file) : file);
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw source.corrupt("it cannot be decompressed");
        }
    }

    private static byte[] unzip(Source source) throws IOException {
        try (ZipFile zip = new ZipFile(source.path().toFile(), StandardCharsets.ISO_8859_1)) {
            // macOS adds a hidden twin for each entry.
            List<? extends ZipEntry> tiles = zip.stream()
                    .filter(entry -> entry.getName().matches("(?i)(.*/)?[^./][^/]*\\.hgt"))
                    .toList();
            if (tiles.size() != 1) {
                throw new BadInputException(
                        "%s holds %d .hgt files, where one is expected. Extract it.", source.path(), tiles.size());
            }
            byte[] bytes = source.readAll(zip.getInputStream(tiles.get(0)));
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != tiles.get(0).getCrc()) {
                throw source.corrupt("its checksum is wrong");
            }
            return bytes;
        }
    }
}
