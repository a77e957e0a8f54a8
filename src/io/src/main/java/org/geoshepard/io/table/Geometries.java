package org.geoshepard.io.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** Builds geometries from a file's vertices. It closes open rings, and throws IllegalArgumentException on other defects. */
public final class Geometries {

    public static final GeometryFactory FACTORY = new GeometryFactory();

    /** The approximate sizes of a JTS geometry and of each of its coordinates. */
    private static final int BYTES_PER_GEOMETRY = 120;

    public static final int BYTES_PER_VERTEX = 40;

    private Geometries() {}

    /** The approximate memory that a row takes for its geometry. */
    public static long bytesOf(@Nullable Geometry geometry) {
        return geometry == null
                ? Long.BYTES
                : (long) BYTES_PER_GEOMETRY * geometry.getNumGeometries()
                        + (long) BYTES_PER_VERTEX * geometry.getNumPoints();
    }

    /** A single vertex gives a zero-length line. */
    public static LineString line(Coordinate[] vertices) {
        return FACTORY.createLineString(vertices.length == 1 ? new Coordinate[] {vertices[0], vertices[0]} : vertices);
    }

    public static LinearRing ring(Coordinate[] vertices) {
        CoordinateList closed = new CoordinateList(vertices);
        closed.closeRing();
        return FACTORY.createLinearRing(closed.toCoordinateArray());
    }

    /** Takes the shell, and then the holes. */
    public static Polygon polygon(List<LinearRing> rings) {
        return rings.isEmpty()
                ? FACTORY.createPolygon()
                : FACTORY.createPolygon(rings.get(0), rings.stream().skip(1).toArray(LinearRing[]::new));
    }

    /** The members of a collection. Any other geometry is its own only part. */
    public static Stream<Geometry> partsOf(Geometry geometry) {
        return IntStream.range(0, geometry.getNumGeometries()).mapToObj(geometry::getGeometryN);
    }
}
