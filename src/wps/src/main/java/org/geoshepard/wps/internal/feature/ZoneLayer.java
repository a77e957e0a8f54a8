package org.geoshepard.wps.internal.feature;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Zones;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryTransformer;

/** Reprojects a polygon layer to the longitude and latitude of a spherical working CRS, densifying its edges. */
public final class ZoneLayer extends GeometryTransformer {
    public static final Input<SimpleFeatureCollection> INPUT =
            Input.of("zones", "Zones", ValueType.FEATURES).help("Polygons, such as countries or basins.");

    /** How far, in degrees, a densified edge may deviate from the projected one: about a metre. */
    private static final double TOLERANCE = 1e-5;

    /** Limits the bisection of an edge, which never converges where the edge passes through a pole. */
    private static final int MAX_DEPTH = 18;

    private final FeatureBudget added;
    private final Locator toDegrees;
    private final CoordinateReferenceSystem crs;
    private final double period;

    private ZoneLayer(CoordinateReferenceSystem crs, WorkingCrs workingCrs, Job job) {
        this.added = new FeatureBudget("zones, densified for reprojection,", job);
        this.toDegrees = workingCrs.from(crs);
        this.crs = crs;
        this.period = Crs.longitudePeriod(crs);
    }

    public static Zones of(AuxiliaryLayer layer, WorkingCrs workingCrs, Job job) {
        long polygons = layer.geometries().stream()
                .filter(geometry -> !geometry.isEmpty() && geometry.getDimension() == 2)
                .count();
        if (polygons == 0) {
            throw new BadInputException("zones has no polygons. Give a polygon layer.");
        }
        if (polygons < layer.features().size()) {
            job.note(
                    "%,d of %,d zones are not polygons, and get no values.",
                    layer.features().size() - polygons, layer.features().size());
        }
        ZoneLayer reprojection = new ZoneLayer(layer.crs(), workingCrs, job);
        return Zones.of(
                layer.geometries().stream()
                        .map(geometry -> geometry.isEmpty() ? geometry : reprojection.transform(geometry))
                        .toList(),
                job);
    }

    @Override
    protected CoordinateSequence transformCoordinates(CoordinateSequence sequence, Geometry parent) {
        Coordinate[] given = sequence.toCoordinateArray();
        List<Coordinate> vertices = new ArrayList<>();
        for (int i = 0; i < given.length; i++) {
            Coordinate end = inDegrees(given[i]);
            if (i > 0 && !(crs instanceof GeographicCRS)) {
                densify(given[i - 1], given[i], end, 0, vertices);
            }
            vertices.add(end);
        }
        return createCoordinateSequence(vertices.toArray(Coordinate[]::new));
    }

    /** Bisects a projected edge that starts at the last vertex. Its end point is not added. */
    private void densify(Coordinate from, Coordinate to, Coordinate end, int depth, List<Coordinate> vertices) {
        Coordinate start = vertices.get(vertices.size() - 1);
        Coordinate half = new Coordinate((from.x + to.x) / 2, (from.y + to.y) / 2);
        Coordinate middle = inDegrees(half);
        double first = Math.IEEEremainder(middle.x - start.x, 360);
        double second = Math.IEEEremainder(end.x - middle.x, 360);
        double deviation =
                Math.hypot((first - second) * Math.cos(Math.toRadians(middle.y)), 2 * middle.y - start.y - end.y) / 2;
        // A long edge may be S-shaped and still pass through its midpoint.
        boolean isLong = Math.abs(first) + Math.abs(second) + Math.abs(end.y - start.y) > 1;
        if ((deviation > TOLERANCE || isLong) && depth < MAX_DEPTH) {
            densify(from, half, middle, depth + 1, vertices);
            added.addVertices(1);
            vertices.add(middle);
            densify(half, to, end, depth + 1, vertices);
        }
    }

    private Coordinate inDegrees(Coordinate given) {
        double[] x = {given.x};
        double[] y = {given.y};
        toDegrees.locate(x, y);
        if (Double.isNaN(x[0])) {
            throw new BadInputException(
                    "zones has a vertex outside the valid area of %s, at %s, %s. Check its CRS.",
                    Crs.nameOf(crs), given.x, given.y);
        }
        // A datum shift wraps longitudes, and a band from -180 to 180 has to stay one.
        double turns = crs instanceof GeographicCRS ? Math.rint(given.x / period - x[0] / 360) : 0;
        return new Coordinate(x[0] + 360 * turns, Math.max(-90, Math.min(90, y[0])));
    }
}
