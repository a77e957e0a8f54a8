package org.geoshepard.io.shapefile;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.io.gdal.UndecodableFeaturesException;
import org.geoshepard.io.table.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Location;
import org.locationtech.jts.index.strtree.STRtree;

/** Decodes one shape, with its z and without its measures. A corrupt record throws a buffer's unchecked exceptions. */
final class ShapeRecord {

    private static final int NULL_SHAPE = 0;
    private static final int POINT = 1;
    private static final int POLYLINE = 3;
    private static final int POLYGON = 5;
    private static final int MULTIPOINT = 8;
    private static final int MULTIPATCH = 31;
    private static final int BOX_BYTES = 4 * Double.BYTES;

    private ShapeRecord() {}

    static @Nullable Geometry decode(Path file, ByteBuffer record) {
        int type = record.getInt();
        if (type == NULL_SHAPE) {
            return null;
        }
        // The shape type is 10 greater with Z, and 20 greater with M only.
        boolean hasZ = type / 10 == 1;
        int kind = type < MULTIPATCH ? type % 10 : type;
        if (kind == POINT) {
            return Geometries.FACTORY.createPoint(
                    new Coordinate(record.getDouble(), record.getDouble(), hasZ ? record.getDouble() : Double.NaN));
        }
        record.position(record.position() + BOX_BYTES);
        return switch (kind) {
            case MULTIPOINT -> Geometries.FACTORY.createMultiPointFromCoords(vertices(record, count(record), hasZ));
            case POLYLINE ->
                Geometries.FACTORY.buildGeometry(
                        parts(record, hasZ).map(Geometries::line).toList());
            case POLYGON -> polygons(parts(record, hasZ).map(Geometries::ring).toList());
            default ->
                throw new UndecodableFeaturesException(
                        file, "holds multipatches or unknown shapes (type " + type + ")");
        };
    }

    private static int count(ByteBuffer record) {
        return Objects.checkIndex(record.getInt(), record.limit() / Integer.BYTES);
    }

    private static Stream<Coordinate[]> parts(ByteBuffer record, boolean hasZ) {
        int[] starts = new int[count(record) + 1];
        int total = count(record);
        Arrays.setAll(
                starts, part -> part < starts.length - 1 ? Objects.checkIndex(record.getInt(), total + 1) : total);
        Coordinate[] vertices = vertices(record, total, hasZ);
        return IntStream.range(1, starts.length)
                .mapToObj(part -> Arrays.copyOfRange(vertices, starts[part - 1], starts[part]))
                .filter(part -> part.length > 0);
    }

    private static Coordinate[] vertices(ByteBuffer record, int count, boolean hasZ) {
        Coordinate[] vertices = new Coordinate[count];
        Arrays.setAll(vertices, i -> new Coordinate(record.getDouble(), record.getDouble()));
        if (hasZ) {
            record.position(record.position() + 2 * Double.BYTES); // The range of z
            Arrays.stream(vertices).forEach(vertex -> vertex.setZ(record.getDouble()));
        }
        return vertices;
    }

    /**
     * Groups rings into shells, which are clockwise, and their holes. A hole that lies in no shell is a shell that was
     * written with the wrong orientation.
     */
    private static Geometry polygons(List<LinearRing> rings) {
        List<List<LinearRing>> polygons = new ArrayList<>();
        List<LinearRing> holes = new ArrayList<>();
        STRtree shells = new STRtree();
        for (LinearRing ring : rings) {
            if (Area.ofRingSigned(ring.getCoordinates()) < 0) {
                holes.add(ring);
            } else {
                shells.insert(ring.getEnvelopeInternal(), polygons.size());
                polygons.add(new ArrayList<>(List.of(ring)));
            }
        }
        for (LinearRing hole : holes) {
            List<?> candidates = shells.query(hole.getEnvelopeInternal());
            candidates.stream()
                    .map(index -> polygons.get((Integer) index))
                    .filter(polygon -> encloses(polygon.get(0), hole))
                    .min(Comparator.comparingDouble(
                            polygon -> polygon.get(0).getEnvelopeInternal().getArea()))
                    .ifPresentOrElse(polygon -> polygon.add(hole), () -> polygons.add(List.of(hole)));
        }
        return Geometries.FACTORY.buildGeometry(
                polygons.stream().map(Geometries::polygon).toList());
    }

    /** A hole may touch its shell, so the first vertex that is off the shell decides. */
    private static boolean encloses(LinearRing shell, LinearRing hole) {
        return Arrays.stream(hole.getCoordinates())
                        .mapToInt(vertex -> PointLocation.locateInRing(vertex, shell.getCoordinates()))
                        .filter(location -> location != Location.BOUNDARY)
                        .findFirst()
                        .orElse(Location.INTERIOR)
                == Location.INTERIOR;
    }
}
