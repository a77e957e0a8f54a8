package org.geoshepard.io.geopackage;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.gdal.UndecodableFeaturesException;
import org.geoshepard.io.table.Geometries;
import org.geoshepard.wps.internal.runtime.Setting;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBConstants;

/**
 * Decodes GeoPackageBinary: a header, and then ISO well-known binary (WKB). JTS's reader has no limit on nesting. Corrupt
 * input throws the unchecked exceptions of {@link ByteBuffer}.
 */
final class GeometryDecoder {

    static final short MAGIC = 0x4750; // GP

    private static final int HEADER_BYTES = 8;
    /** The number of doubles in the envelope, by the header's envelope contents indicator. */
    private static final int[] ENVELOPE_LENGTHS = {0, 4, 6, 6, 8};

    private final Source source;
    private final int maxDepth = Setting.MAX_NESTING.get();

    GeometryDecoder(Source source) {
        this.source = source;
    }

    Geometry decode(byte[] blob) {
        ByteBuffer bytes = ByteBuffer.wrap(blob);
        if (bytes.getShort(0) != MAGIC) {
            throw new IllegalArgumentException("Not a GeoPackage geometry.");
        }
        source.requireRoomFor((long) blob.length / Double.BYTES * Geometries.BYTES_PER_VERTEX);
        return geometry(bytes.position(HEADER_BYTES + Double.BYTES * ENVELOPE_LENGTHS[(bytes.get(3) >> 1) & 7]), 1);
    }

    private Geometry geometry(ByteBuffer bytes, int depth) {
        if (depth > maxDepth) {
            throw FileErrors.tooDeep(source.path().toString());
        }
        bytes.order(bytes.get() == WKBConstants.wkbXDR ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        int type = Objects.checkIndex(bytes.getInt(), 4000);
        // ISO WKB adds 1000 to the type for Z, 2000 for M and 3000 for ZM.
        int ordinates = type / 1000;
        return switch (type % 1000) {
            case WKBConstants.wkbPoint -> {
                Coordinate position = vertex(bytes, ordinates);
                yield Double.isNaN(position.x)
                        ? Geometries.FACTORY.createPoint()
                        : Geometries.FACTORY.createPoint(position);
            }
            case WKBConstants.wkbLineString -> Geometries.line(vertices(bytes, ordinates));
            case WKBConstants.wkbPolygon ->
                Geometries.polygon(listOf(bytes, () -> Geometries.ring(vertices(bytes, ordinates))));
            case WKBConstants.wkbMultiPoint, WKBConstants.wkbMultiLineString, WKBConstants.wkbMultiPolygon ->
                multiGeometry(listOf(bytes, () -> geometry(bytes, depth + 1)));
            case WKBConstants.wkbGeometryCollection ->
                Geometries.FACTORY.createGeometryCollection(
                        listOf(bytes, () -> geometry(bytes, depth + 1)).toArray(Geometry[]::new));
            default ->
                throw new UndecodableFeaturesException(
                        source.path(), "has curves or surfaces (geometry type " + type + ")");
        };
    }

    /** A single part stays a collection, as it was saved. */
    private static Geometry multiGeometry(List<Geometry> parts) {
        Geometry only = parts.size() == 1 ? parts.get(0) : null;
        if (only instanceof Point point) {
            return Geometries.FACTORY.createMultiPoint(new Point[] {point});
        }
        if (only instanceof LineString line) {
            return Geometries.FACTORY.createMultiLineString(new LineString[] {line});
        }
        return only instanceof Polygon polygon
                ? Geometries.FACTORY.createMultiPolygon(new Polygon[] {polygon})
                : Geometries.FACTORY.buildGeometry(parts);
    }

    private static Coordinate[] vertices(ByteBuffer bytes, int ordinates) {
        return listOf(bytes, () -> vertex(bytes, ordinates)).toArray(Coordinate[]::new);
    }

    private static Coordinate vertex(ByteBuffer bytes, int ordinates) {
        Coordinate vertex = new Coordinate(
                bytes.getDouble(), bytes.getDouble(), ordinates % 2 == 1 ? bytes.getDouble() : Double.NaN);
        bytes.position(bytes.position() + ordinates / 2 * Double.BYTES);
        return vertex;
    }

    /** Reads a count and then the items. The list grows as they are read, so that a corrupt count allocates nothing. */
    private static <T> List<T> listOf(ByteBuffer bytes, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        for (long remaining = Integer.toUnsignedLong(bytes.getInt()); remaining > 0; remaining--) {
            items.add(item.get());
        }
        return items;
    }
}
