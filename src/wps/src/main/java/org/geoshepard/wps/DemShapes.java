package org.geoshepard.wps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Reads the points or lines of a layer in the coordinates of a DEM. What is left out is reported. */
final class DemShapes {

    private DemShapes() {}

    static <T extends Geometry> List<T> read(
            String input, SimpleFeatureCollection layer, Class<T> type, InputRaster dem, Job job) {
        List<T> shapes = new ArrayList<>();
        int skipped = 0;
        try (SimpleFeatureIterator features = layer.features()) {
            while (features.hasNext()) {
                job.progress(0);
                int before = shapes.size();
                if (features.next().getDefaultGeometry() instanceof Geometry geometry) {
                    geometry.apply((GeometryFilter) part -> {
                        if (type.isInstance(part) && !part.isEmpty()) {
                            shapes.add(type.cast(part.copy()));
                        }
                    });
                }
                skipped += shapes.size() == before ? 1 : 0;
            }
        }
        String kind = type == Point.class ? "points" : "lines";
        if (shapes.isEmpty()) {
            throw new BadInputException("%s has no %s. Give a layer of %s, or leave it out.", input, kind, kind);
        }
        if (skipped > 0) {
            job.note("%s has %,d features that are not %s, which were skipped.", input, skipped, kind);
        }
        Locator toDem = locator(layer.getSchema().getCoordinateReferenceSystem(), shapes, dem.crs());
        double turn = Crs.fullTurn(dem.crs());
        double west = dem.extent().getMedian(0) - turn / 2;
        shapes.forEach(shape ->
                move(shape, toDem.andThen((x, y) -> Arrays.setAll(x, i -> Crs.wrap(x[i], west, turn)))));
        return shapes;
    }

    private static Locator locator(
            @Nullable CoordinateReferenceSystem declared,
            List<? extends Geometry> shapes,
            CoordinateReferenceSystem target) {
        CoordinateReferenceSystem crs = Crs.eastFirst(declared);
        // Coordinates beyond any longitude are those of inline GeoJSON, which GeoServer labels as degrees regardless.
        Envelope world = new Envelope(-Crs.fullTurn(crs), Crs.fullTurn(crs), -Crs.fullTurn(crs), Crs.fullTurn(crs));
        if (shapes.stream().noneMatch(shape -> world.intersects(shape.getEnvelopeInternal()))) {
            return Locator.IDENTITY;
        }
        Locator swap = (x, y) -> {
            double[] north = x.clone();
            System.arraycopy(y, 0, x, 0, x.length);
            System.arraycopy(north, 0, y, 0, y.length);
        };
        return (Crs.isNorthFirst(declared) ? swap : Locator.IDENTITY).andThen(Reprojection.between(crs, target));
    }

    private static void move(Geometry shape, Locator locator) {
        CoordinateSequence places = shape instanceof Point point
                ? point.getCoordinateSequence()
                : ((LineString) shape).getCoordinateSequence();
        double[] x = IntStream.range(0, places.size()).mapToDouble(places::getX).toArray();
        double[] y = IntStream.range(0, places.size()).mapToDouble(places::getY).toArray();
        locator.locate(x, y);
        for (int i = 0; i < x.length; i++) {
            places.setOrdinate(i, CoordinateSequence.X, x[i]);
            places.setOrdinate(i, CoordinateSequence.Y, y[i]);
        }
        shape.geometryChanged();
    }
}
