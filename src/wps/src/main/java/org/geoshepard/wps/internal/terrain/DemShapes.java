package org.geoshepard.wps.internal.terrain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.locationtech.jts.geom.CoordinateSequence;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFilter;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Point;

/** Reads the points or lines of a layer in the coordinates of a DEM. What is skipped is reported. */
public final class DemShapes {

    private DemShapes() {}

    public static <T extends Geometry> List<T> read(
            String input, SimpleFeatureCollection layer, Class<T> type, InputRaster dem, Job job) {
        List<T> shapes = new ArrayList<>();
        AuxiliaryLayer auxiliary = AuxiliaryLayer.read(input, layer, dem.crs(), job);
        int skipped = 0;
        for (Geometry geometry : auxiliary.geometries()) {
            job.progress(0);
            int before = shapes.size();
            geometry.apply((GeometryFilter) part -> {
                if (type.isInstance(part) && !part.isEmpty()) {
                    shapes.add(type.cast(part.copy()));
                }
            });
            skipped += shapes.size() == before ? 1 : 0;
        }
        String kind = type == Point.class ? "points" : "lines";
        if (shapes.isEmpty()) {
            throw new BadInputException("%s has no %s. Give a layer of %s, or omit it.", input, kind, kind);
        }
        if (skipped > 0) {
            job.count("featuresSkipped", skipped);
            job.warn("%s has %,d features that are not %s, which were skipped.", input, skipped, kind);
        }
        Locator toDem = Reprojection.between(auxiliary.crs(), dem.crs());
        double period = Crs.longitudePeriod(dem.crs());
        double west = dem.extent().getMedian(0) - period / 2;
        shapes.forEach(shape ->
                reproject(shape, toDem.andThen((x, y) -> Arrays.setAll(x, i -> Crs.wrap(x[i], west, period)))));
        return shapes;
    }

    private static void reproject(Geometry shape, Locator locator) {
        CoordinateSequence vertices = shape instanceof Point point
                ? point.getCoordinateSequence()
                : ((LineString) shape).getCoordinateSequence();
        double[] x =
                IntStream.range(0, vertices.size()).mapToDouble(vertices::getX).toArray();
        double[] y =
                IntStream.range(0, vertices.size()).mapToDouble(vertices::getY).toArray();
        locator.locate(x, y);
        for (int i = 0; i < x.length; i++) {
            vertices.setOrdinate(i, CoordinateSequence.X, x[i]);
            vertices.setOrdinate(i, CoordinateSequence.Y, y[i]);
        }
        shape.geometryChanged();
    }
}
