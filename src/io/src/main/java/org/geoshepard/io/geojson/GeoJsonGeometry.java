package org.geoshepard.io.geojson;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.geoshepard.io.table.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;

/** Converts between JTS and parsed GeoJSON. It closes open rings, and throws IllegalArgumentException on other defects. */
final class GeoJsonGeometry {

    private GeoJsonGeometry() {}

    static Geometry of(@Nullable Object json) {
        if (!(json instanceof Map<?, ?> members) || !(members.get("type") instanceof String type)) {
            throw new IllegalArgumentException("a geometry has no type");
        }
        Object coordinates = members.get("coordinates");
        return switch (type) {
            case "Point" ->
                items(coordinates).isEmpty()
                        ? Geometries.FACTORY.createPoint()
                        : Geometries.FACTORY.createPoint(position(coordinates));
            case "MultiPoint" -> Geometries.FACTORY.createMultiPointFromCoords(positions(coordinates));
            case "LineString" -> line(coordinates);
            case "MultiLineString" ->
                Geometries.FACTORY.createMultiLineString(each(coordinates, GeoJsonGeometry::line, LineString[]::new));
            case "Polygon" -> polygon(coordinates);
            case "MultiPolygon" ->
                Geometries.FACTORY.createMultiPolygon(each(coordinates, GeoJsonGeometry::polygon, Polygon[]::new));
            case "GeometryCollection" ->
                Geometries.FACTORY.createGeometryCollection(
                        each(members.get("geometries"), GeoJsonGeometry::of, Geometry[]::new));
            default -> throw new IllegalArgumentException("\"" + type + "\" is not a geometry type");
        };
    }

    static Map<String, Object> toJson(Geometry geometry) {
        Map<String, Object> members = new LinkedHashMap<>();
        members.put("type", geometry instanceof LinearRing ? "LineString" : geometry.getGeometryType());
        if (geometry.getGeometryType().equals(Geometry.TYPENAME_GEOMETRYCOLLECTION)) {
            members.put(
                    "geometries",
                    Geometries.partsOf(geometry).map(GeoJsonGeometry::toJson).toList());
        } else {
            members.put("coordinates", coordinatesOf(geometry));
        }
        return members;
    }

    private static List<?> coordinatesOf(Geometry geometry) {
        if (geometry.isEmpty()) {
            return List.of();
        }
        if (geometry instanceof Polygon polygon) {
            return Geometries.partsOf(polygon.getBoundary())
                    .map(GeoJsonGeometry::coordinatesOf)
                    .toList();
        }
        if (geometry instanceof GeometryCollection) {
            return Geometries.partsOf(geometry)
                    .map(GeoJsonGeometry::coordinatesOf)
                    .toList();
        }
        List<List<Double>> positions = Arrays.stream(geometry.getCoordinates())
                .map(vertex -> Double.isNaN(vertex.getZ())
                        ? List.of(vertex.x, vertex.y)
                        : List.of(vertex.x, vertex.y, vertex.getZ()))
                .toList();
        return geometry instanceof Point ? positions.get(0) : positions;
    }

    private static LineString line(@Nullable Object json) {
        return Geometries.line(positions(json));
    }

    private static Polygon polygon(@Nullable Object json) {
        return Geometries.polygon(
                Arrays.asList(each(json, ring -> Geometries.ring(positions(ring)), LinearRing[]::new)));
    }

    private static Coordinate[] positions(@Nullable Object json) {
        return each(json, GeoJsonGeometry::position, Coordinate[]::new);
    }

    private static Coordinate position(@Nullable Object json) {
        List<?> numbers = items(json);
        Object z = numbers.size() > 2 ? numbers.get(2) : null;
        if (numbers.size() < 2
                || !(numbers.get(0) instanceof Number x)
                || !(numbers.get(1) instanceof Number y)
                || !(z == null || z instanceof Number)) {
            throw new IllegalArgumentException("a position is not two or three numbers");
        }
        return new Coordinate(
                x.doubleValue(), y.doubleValue(), z instanceof Number height ? height.doubleValue() : Double.NaN);
    }

    private static <T> T[] each(@Nullable Object json, Function<@Nullable Object, T> convert, IntFunction<T[]> array) {
        return items(json).stream().map(convert).toArray(array);
    }

    private static List<?> items(@Nullable Object json) {
        if (json instanceof List<?> items) {
            return items;
        }
        throw new IllegalArgumentException("the coordinates do not match the geometry type");
    }
}
