package org.geoshepard.io.geopackage;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.geoshepard.io.table.Geometries;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.io.WKBConstants;

/** Encodes big-endian GeoPackageBinary. JTS's writer flags z as in PostGIS's extended WKB, which the standard forbids. */
final class GeometryEncoder {

    /** In the order of their WKB type codes, from 1. */
    private static final List<String> TYPES = List.of(
            "POINT", "LINESTRING", "POLYGON", "MULTIPOINT", "MULTILINESTRING", "MULTIPOLYGON", "GEOMETRYCOLLECTION");

    private static final int Z_TYPE_OFFSET = 1000;
    private static final int EMPTY_FLAG = 0x10;

    private final DataOutputStream out;
    private final boolean hasZ;

    private GeometryEncoder(DataOutputStream out, boolean hasZ) {
        this.out = out;
        this.hasZ = hasZ;
    }

    static String typeOf(Geometry geometry) {
        return geometry instanceof LinearRing
                ? "LINESTRING"
                : geometry.getGeometryType().toUpperCase(Locale.ROOT);
    }

    static boolean hasZ(Geometry geometry) {
        return Arrays.stream(geometry.getCoordinates()).anyMatch(vertex -> !Double.isNaN(vertex.getZ()));
    }

    static byte[] encode(Geometry geometry, int srsId) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeShort(GeometryDecoder.MAGIC);
        out.writeByte(0); // Version 1
        out.writeByte(geometry.isEmpty() ? EMPTY_FLAG : 0);
        out.writeInt(srsId);
        new GeometryEncoder(out, hasZ(geometry)).write(geometry);
        return bytes.toByteArray();
    }

    private void write(Geometry geometry) throws IOException {
        out.writeByte(WKBConstants.wkbXDR);
        out.writeInt(TYPES.indexOf(typeOf(geometry)) + 1 + (hasZ ? Z_TYPE_OFFSET : 0));
        if (geometry instanceof Point point) {
            writeVertex(point.isEmpty() ? new Coordinate(Double.NaN, Double.NaN) : point.getCoordinate());
        } else if (geometry instanceof LineString line) {
            writeVertices(line);
        } else if (geometry instanceof Polygon polygon) {
            List<Geometry> rings = Geometries.partsOf(polygon.getBoundary()).toList();
            out.writeInt(rings.size());
            for (Geometry ring : rings) {
                writeVertices(ring);
            }
        } else {
            out.writeInt(geometry.getNumGeometries());
            for (Geometry part : Geometries.partsOf(geometry).toList()) {
                write(part);
            }
        }
    }

    private void writeVertices(Geometry line) throws IOException {
        out.writeInt(line.getNumPoints());
        for (Coordinate vertex : line.getCoordinates()) {
            writeVertex(vertex);
        }
    }

    private void writeVertex(Coordinate vertex) throws IOException {
        out.writeDouble(vertex.x);
        out.writeDouble(vertex.y);
        if (hasZ) {
            out.writeDouble(vertex.getZ());
        }
    }
}
