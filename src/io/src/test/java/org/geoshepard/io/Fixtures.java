package org.geoshepard.io;

import java.awt.image.RenderedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.format.Format;
import org.geoshepard.io.table.Layers;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.DataUtilities;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.io.WKTWriter;

/** Small files for the tests of formats, and a way to compare what is read from them. */
final class Fixtures {

    static final Path ROOT = Path.of(System.getProperty("geoshepard.root"));

    /** Two polygons with holes, of which one has an island in its lake, and a feature with only nulls. */
    static final String ZONES = """
            {"type":"FeatureCollection","crs":{"type":"name","properties":{"name":"EPSG:32611"}},"features":[
            {"type":"Feature","properties":{"name":"Zürich","h":-1.5,"n":7},"geometry":{"type":"MultiPolygon","coordinates":[
              [[[0,0,5],[0,9,5],[9,9,5],[9,0,5],[0,0,5]],[[1,1,5],[8,1,5],[8,8,5],[1,8,5],[1,1,5]]],
              [[[2,2,5],[2,7,5],[7,7,5],[7,2,5],[2,2,5]],[[3,3,5],[4,3,5],[4,4,5],[3,3,5]]]]}},
            {"type":"Feature","properties":{"name":null,"h":null,"n":null},"geometry":null}]}""";

    private Fixtures() {}

    /** Each feature as its geometry and the given attributes. */
    static List<String> describe(SimpleFeatureCollection layer, String... attributes) {
        return DataUtilities.list(layer).stream()
                .map(feature -> (feature.getDefaultGeometry() instanceof Geometry geometry
                                ? new WKTWriter(3).write(geometry)
                                : "none")
                        + Arrays.stream(attributes)
                                .map(name -> " " + feature.getAttribute(name))
                                .collect(Collectors.joining()))
                .toList();
    }

    /** Reads a raster or a layer to its end, and returns its content in a form that can be compared. */
    static Object read(Path file) {
        if (Formats.byExtension(file.toString()).orElse(null) instanceof Format.ReadsRasters) {
            return Arrays.toString(cellsOf(RasterFiles.read(file).getRenderedImage()));
        }
        SimpleFeatureCollection layer = FeatureFiles.read(file);
        return describe(
                layer,
                Layers.attributesOf(layer.getSchema()).stream()
                        .map(AttributeDescriptor::getLocalName)
                        .toArray(String[]::new));
    }

    static float[] cellsOf(RenderedImage image) {
        return image.getData().getSamples(0, 0, image.getWidth(), image.getHeight(), 0, (float[]) null);
    }

    static String crsOf(SimpleFeatureCollection layer) {
        return CRS.toSRS(layer.getSchema().getCoordinateReferenceSystem());
    }

    static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
                ZipEntry header = new ZipEntry(entry.getKey());
                header.setTime(0);
                zip.putNextEntry(header);
                zip.write(entry.getValue());
            }
        }
        return file;
    }

    /** The component files of a Shapefile, under another name. */
    static Map<String, byte[]> shapefileAs(String name, Path folder, String stem) throws IOException {
        Map<String, byte[]> parts = new HashMap<>();
        for (String extension : List.of(".shp", ".shx", ".dbf", ".prj")) {
            parts.put(name + extension, Files.readAllBytes(folder.resolve(stem + extension)));
        }
        return parts;
    }

    /**
     * A point cloud in UTM zone 11, as LAS 1.2 with GeoTIFF keys or, from format 6 on, as LAS 1.4 with well-known text. Point i
     * lies at (1000 + i, 2000 + 2i, i / 4). Their classes are 2, 2 as a key point, 2 but withheld, 1 and 9.
     */
    static Path las(Path file, int format) throws IOException {
        boolean isLas14 = format >= 6;
        int headerLength = isLas14 ? 375 : 227;
        int recordLength = new int[] {20, 28, 26, 34, 57, 63, 30, 36, 38}[format];
        byte[] crs = isLas14
                ? ("COMPD_CS[\"With heights\","
                                + CrsText.decode("test", "EPSG:32611").toWKT() + ",VERT_CS[\"Geoid\"]]\0")
                        .getBytes(StandardCharsets.US_ASCII)
                : "\1\1\0\1\u0C00\0\1\u7F63".getBytes(StandardCharsets.UTF_16LE);
        int start = headerLength + 54 + crs.length;
        int[] classes = isLas14 ? new int[] {2, 2, 2, 1, 9} : new int[] {2, 2 | 0x40, 2 | 0x80, 1, 9};
        ByteBuffer las =
                ByteBuffer.allocate(start + classes.length * recordLength).order(ByteOrder.LITTLE_ENDIAN);
        las.put("LASF".getBytes(StandardCharsets.US_ASCII)).put(24, (byte) 1).put(25, (byte) (isLas14 ? 4 : 2));
        las.position(94)
                .putChar((char) headerLength)
                .putInt(start)
                .putInt(1)
                .put((byte) format)
                .putChar((char) recordLength);
        las.putInt(isLas14 ? 107 + 140 : 107, classes.length);
        DoubleStream.of(0.5, 0.5, 0.25, 1000, 2000, 0).forEach(las.position(131)::putDouble);
        las.position(headerLength + 2).put("LASF_Projection\0".getBytes(StandardCharsets.US_ASCII));
        las.putChar((char) (isLas14 ? 2112 : 34735)).putChar((char) crs.length).put(headerLength + 54, crs);
        for (int i = 0; i < classes.length; i++) {
            las.position(start + i * recordLength)
                    .putInt(2 * i)
                    .putInt(4 * i)
                    .putInt(i)
                    .putChar((char) (40_000 + i));
            las.put((byte) (isLas14 ? 0x11 : 0x09));
            if (isLas14) {
                las.put((byte) (i < 3 ? 2 * i : 0));
            }
            las.put((byte) classes[i]);
        }
        return Files.write(file, las.array());
    }

    /** The same cloud as LASzip 3.5 compressed it, in format 3 or 7. */
    static Path laz(Path file, int format) throws IOException {
        try (InputStream compressed = Fixtures.class.getResourceAsStream("cloud-" + format + ".laz")) {
            return Files.write(file, compressed.readAllBytes());
        }
    }
}
