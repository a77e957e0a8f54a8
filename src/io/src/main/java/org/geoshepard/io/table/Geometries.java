package org.geoshepard.io.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

    private Geometries() {}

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
