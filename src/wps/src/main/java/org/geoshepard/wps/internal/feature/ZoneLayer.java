package org.geoshepard.wps.internal.feature;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Zones;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryTransformer;

/** Brings a polygon layer in any CRS to the longitudes and latitudes of a survey on the sphere. */
public final class ZoneLayer extends GeometryTransformer {

    /** How far, in degrees, a redrawn edge may stray from the edge on the map: about a metre. */
    private static final double TOLERANCE = 1e-5;

    /** The most halvings of an edge, which one that runs through a pole would otherwise never be done with. */
    private static final int MOST_HALVINGS = 18;

    private final FeatureBudget added;
    private final Locator toDegrees;
    private final CoordinateReferenceSystem crs;

    private ZoneLayer(CoordinateReferenceSystem crs, WorkingCrs ground, Job job) {
        this.added = new FeatureBudget("zones, redrawn in degrees,", job);
        this.toDegrees = ground.from(crs);
        this.crs = crs;
    }

    public static Zones of(AuxiliaryLayer layer, WorkingCrs ground, Job job) {
        long polygons = layer.geometries().stream()
                .filter(geometry -> !geometry.isEmpty() && geometry.getDimension() == 2)
                .count();
        if (polygons == 0) {
            throw new BadInputException("zones has no polygons. Give a polygon layer.");
        }
        if (polygons < layer.features().size()) {
            job.note(
                    "%,d of %,d zones are no polygons, and get no values.",
                    layer.features().size() - polygons, layer.features().size());
        }
        ZoneLayer redrawing = new ZoneLayer(layer.crs(), ground, job);
        return Zones.of(
                layer.geometries().stream()
                        .map(geometry -> geometry.isEmpty() ? geometry : redrawing.transform(geometry))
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
                follow(given[i - 1], given[i], end, 0, vertices);
            }
            vertices.add(end);
        }
        return createCoordinateSequence(vertices.toArray(Coordinate[]::new));
    }

    /** Adds vertices until the straight edge on the map is followed, from the last vertex up to but without its end. */
    private void follow(Coordinate from, Coordinate to, Coordinate end, int halvings, List<Coordinate> vertices) {
        Coordinate start = vertices.get(vertices.size() - 1);
        Coordinate half = new Coordinate((from.x + to.x) / 2, (from.y + to.y) / 2);
        Coordinate middle = inDegrees(half);
        double first = Math.IEEEremainder(middle.x - start.x, 360);
        double second = Math.IEEEremainder(end.x - middle.x, 360);
        double stray =
                Math.hypot((first - second) * Math.cos(Math.toRadians(middle.y)), 2 * middle.y - start.y - end.y) / 2;
        // A long edge may bend both ways and still meet its middle.
        boolean isLong = Math.abs(first) + Math.abs(second) + Math.abs(end.y - start.y) > 1;
        if ((stray > TOLERANCE || isLong) && halvings < MOST_HALVINGS) {
            follow(from, half, middle, halvings + 1, vertices);
            added.addVertices(1);
            vertices.add(middle);
            follow(half, to, end, halvings + 1, vertices);
        }
    }

    private Coordinate inDegrees(Coordinate given) {
        double[] x = {given.x};
        double[] y = {given.y};
        toDegrees.locate(x, y);
        if (Double.isNaN(x[0])) {
            throw new BadInputException(
                    "zones has a vertex off the map of %s, at %s, %s. Check its CRS.",
                    Crs.nameOf(crs), given.x, given.y);
        }
        // A change of datum wraps longitudes, and a band from -180 to 180 has to stay one.
        double turns = crs instanceof GeographicCRS ? Math.rint(given.x / Crs.fullTurn(crs) - x[0] / 360) : 0;
        return new Coordinate(x[0] + 360 * turns, Math.max(-90, Math.min(90, y[0])));
    }
}
