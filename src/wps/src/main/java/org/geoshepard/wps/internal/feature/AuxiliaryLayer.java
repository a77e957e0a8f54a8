package org.geoshepard.wps.internal.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.util.AffineTransformation;

/**
 * A layer that accompanies the main input, such as a boundary, zones, targets or outlets, read whole.
 *
 * @param geometries each feature's, east first, and empty where it has none
 */
public record AuxiliaryLayer(
        SimpleFeatureType schema,
        List<SimpleFeature> features,
        List<Geometry> geometries,
        CoordinateReferenceSystem crs) {

    /** Coordinates beyond this multiple of 360 degrees are projected, and not swapped angles. Longitudes may reach 380. */
    private static final double MAX_PERIODS = 1.25;

    /** A layer without a CRS, or with one that its coordinates contradict, is assumed to share the CRS of the main input. */
    public static AuxiliaryLayer read(
            String input, SimpleFeatureCollection layer, CoordinateReferenceSystem mainCrs, Job job) {

        List<SimpleFeature> features = new ArrayList<>();
        FeatureBudget budget = new FeatureBudget(input, job);
        try (SimpleFeatureIterator each = layer.features()) {
            while (each.hasNext()) {
                features.add(each.next());
                budget.add(features.get(features.size() - 1));
            }
        }
        List<Geometry> given = features.stream()
                .map(feature -> feature.getDefaultGeometry() instanceof Geometry geometry
                        ? geometry
                        : new GeometryFactory().createPoint())
                .toList();
        CoordinateReferenceSystem declared = layer.getSchema().getCoordinateReferenceSystem();
        List<Geometry> eastFirst = Crs.isNorthFirst(declared)
                ? given.stream()
                        .map(new AffineTransformation(0, 1, 0, 1, 0, 0)::transform)
                        .toList()
                : given;
        CoordinateReferenceSystem crs = Crs.eastFirst(declared);
        // GeoServer labels all inline GeoJSON as longitude and latitude, whatever it holds.
        boolean usesMainCrs = Crs.isEngineering(crs)
                || Crs.isEngineering(mainCrs)
                || maxInPeriods(eastFirst, crs, at -> Math.max(Math.abs(at.x), Math.abs(at.y))) > MAX_PERIODS;
        AuxiliaryLayer read = new AuxiliaryLayer(
                layer.getSchema(), features, usesMainCrs ? given : eastFirst, usesMainCrs ? mainCrs : crs);
        if (maxInPeriods(read.geometries, read.crs, at -> Math.abs(at.y)) > 0.2501) {
            throw new BadInputException(
                    "%s has a latitude beyond 90 degrees: the axes may be swapped, or its CRS wrong.", input);
        }
        return read;
    }

    /** The maximum of a measure over the corners of the envelopes, in periods of longitude. It is 0 in a projected CRS. */
    private static double maxInPeriods(
            List<Geometry> geometries, CoordinateReferenceSystem crs, ToDoubleFunction<Coordinate> measure) {
        return geometries.stream()
                        .flatMap(
                                geometry -> Arrays.stream(geometry.getEnvelope().getCoordinates()))
                        .mapToDouble(measure)
                        .max()
                        .orElse(0)
                / Crs.longitudePeriod(crs);
    }

    /**
     * The features with more attributes. An existing attribute whose name clashes gets the suffix {@code _in}.
     *
     * @param values the new attributes of the feature with a given index; NaN becomes null
     */
    public SimpleFeatureCollection with(
            List<Map.Entry<String, Class<?>>> added, IntFunction<? extends List<?>> values, Job job) {
        Set<String> taken = added.stream().map(Map.Entry::getKey).collect(Collectors.toSet());
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName(schema.getName());
        for (AttributeDescriptor attribute : schema.getAttributeDescriptors()) {
            String name = attribute.getLocalName();
            if (taken.contains(name.toLowerCase(Locale.ROOT))) {
                do {
                    name += "_in";
                } while (schema.getDescriptor(name) != null);
                job.note("Renamed the attribute \"%s\" to \"%s\".", attribute.getLocalName(), name);
                type.add(name, attribute.getType().getBinding());
            } else if (attribute.equals(schema.getGeometryDescriptor())
                    && !Crs.isEngineering(crs)
                    && !CRS.equalsIgnoreMetadata(crs, Crs.eastFirst(schema.getCoordinateReferenceSystem()))) {
                type.add(name, attribute.getType().getBinding(), crs);
            } else {
                type.add(attribute);
            }
        }
        added.forEach(attribute -> type.add(attribute.getKey(), attribute.getValue()));
        ListFeatureCollection result = new ListFeatureCollection(type.buildFeatureType());
        for (int i = 0; i < features.size(); i++) {
            List<@Nullable Object> attributes = new ArrayList<>(features.get(i).getAttributes());
            values.apply(i)
                    .forEach(value -> attributes.add(
                            value instanceof Number number && Double.isNaN(number.doubleValue()) ? null : value));
            result.add(SimpleFeatureBuilder.build(
                    result.getSchema(), attributes, features.get(i).getID()));
        }
        return result;
    }
}
