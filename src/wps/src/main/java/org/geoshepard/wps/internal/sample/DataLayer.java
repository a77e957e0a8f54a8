package org.geoshepard.wps.internal.sample;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.feature.FeatureOrigins;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.referencing.DeclaredCrs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/**
 * One of the layers of {@code data}.
 *
 * @param name how messages call it
 * @param crs with {@code sourceCRS} applied, in the axis order of the coordinates, and with any vertical part
 */
public record DataLayer(
        String name, SimpleFeatureCollection features, CoordinateReferenceSystem crs, SampleValues values) {
    /** Each distinct CRS is resolved once, as hundreds of tiles may share it. */
    public static List<DataLayer> allOf(Arguments arguments, Job job) {
        List<SimpleFeatureCollection> given = arguments.get(SampleInputs.DATA);
        List<SampleValues> values = given.stream()
                .map(layer -> SampleValues.of(layer.getSchema(), arguments))
                .toList();
        long fromZ = values.stream().filter(SampleValues::isZ).count();
        arguments
                .get(SampleInputs.VALUE_ATTR)
                .ifPresent(names -> SampleValues.checkFallback(
                        names, fromZ, given.size(), values.get(0).alternatives(), job));
        Map<Optional<CoordinateReferenceSystem>, CoordinateReferenceSystem> resolved = new HashMap<>();
        List<DataLayer> layers = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            SimpleFeatureType schema = given.get(i).getSchema();
            String name = given.size() == 1
                    ? SampleInputs.DATA.name()
                    : "layer " + (i + 1) + " (" + schema.getTypeName() + ")";
            CoordinateReferenceSystem crs = resolved.computeIfAbsent(
                    Optional.ofNullable(schema.getCoordinateReferenceSystem()),
                    declared -> DeclaredCrs.resolve(
                            name, declared.orElse(null), arguments.get(SampleInputs.SOURCE_CRS), job));
            layers.add(new DataLayer(name, given.get(i), crs, values.get(i)));
        }
        return layers;
    }

    /** Whether the name of the values says that they lie along the vertical axis of the CRS. */
    boolean isVertical() {
        return values.isCalledHeight() || (values.isCalledDepth() && VerticalCrs.isDepth(crs));
    }

    /** Names the first of some layers, and counts the others. */
    static String nameOf(List<DataLayer> layers) {
        return layers.get(0).name
                + (layers.size() == 1 ? "" : String.format(Locale.ROOT, " and %,d more", layers.size() - 1));
    }

    /** Names vertices as the user knows them, by their ascending indexes in the layer. It takes a pass. */
    List<String> originsOf(int[] indexes) {
        List<String> origins = new ArrayList<>();
        List<Map.Entry<Integer, Coordinate>> found = new ArrayList<>();
        try (SimpleFeatureIterator each = features.features()) {
            int start = 0;
            for (int index = 0; found.size() < indexes.length && each.hasNext(); index++) {
                if (each.next().getDefaultGeometry() instanceof Geometry shape) {
                    while (found.size() < indexes.length && indexes[found.size()] < start + shape.getNumPoints()) {
                        found.add(Map.entry(index, shape.getCoordinates()[indexes[found.size()] - start]));
                    }
                    start += shape.getNumPoints();
                }
            }
        }
        for (Map.Entry<Integer, Coordinate> vertex : found) {
            origins.add("at " + plain(vertex.getValue().x) + ", " + plain(vertex.getValue().y) + " ("
                    + FeatureOrigins.originOf(features, vertex.getKey()) + ")");
        }
        return origins;
    }

    static String plain(double number) {
        return Math.abs(number) < 1e15 ? Numbers.plain(number) : String.valueOf(number);
    }
}
