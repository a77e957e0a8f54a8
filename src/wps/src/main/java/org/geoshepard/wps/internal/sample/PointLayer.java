package org.geoshepard.wps.internal.sample;

import org.geoshepard.core.Job;
import org.geoshepard.wps.internal.feature.FeatureBudget;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Copies a layer of samples so that each feature has at most one position, and can carry a result of its own. */
public final class PointLayer {

    private PointLayer() {}

    /** A line or multipoint becomes a feature for each vertex. The copy has the declared CRS. */
    public static SimpleFeatureCollection of(Arguments arguments, Job job) {
        SimpleFeatureCollection data = arguments.get(SampleInputs.DATA);
        ListFeatureCollection points =
                new ListFeatureCollection(typeOf(data.getSchema(), SampleInputs.declaredCrs(arguments)));
        int split = 0;
        FeatureBudget budget = new FeatureBudget("data", job);
        try (SimpleFeatureIterator features = data.features()) {
            while (features.hasNext()) {
                SimpleFeature feature = features.next();
                budget.add(feature);
                if (feature.getDefaultGeometry() instanceof Geometry shape
                        && !(shape instanceof Point)
                        && !shape.isEmpty()) {
                    Coordinate[] vertices = shape.getDimension() < 2 ? shape.getCoordinates() : new Coordinate[0];
                    job.claim((long) MemoryEstimates.FEATURE * vertices.length, "a feature for each vertex of data");
                    split += vertices.length > 1 ? 1 : 0;
                    for (int i = 0; i < vertices.length; i++) {
                        add(feature, shape.getFactory().createPoint(vertices[i]), "." + (i + 1), points);
                    }
                    if (vertices.length > 0) {
                        continue;
                    }
                }
                add(feature, feature.getDefaultGeometry(), "", points);
            }
        }
        if (split > 0) {
            job.note("Split %,d lines or multipoints into their vertices.", split);
        }
        return points;
    }

    private static SimpleFeatureType typeOf(SimpleFeatureType schema, @Nullable CoordinateReferenceSystem crs) {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName(schema.getName());
        for (AttributeDescriptor attribute : schema.getAttributeDescriptors()) {
            if (attribute.equals(schema.getGeometryDescriptor())) {
                type.add(
                        attribute.getLocalName(),
                        attribute.getType().getBinding() == Point.class ? Point.class : Geometry.class,
                        crs);
                type.setDefaultGeometry(attribute.getLocalName());
            } else {
                type.add(attribute);
            }
        }
        return type.buildFeatureType();
    }

    private static void add(
            SimpleFeature feature, @Nullable Object geometry, String suffix, ListFeatureCollection points) {
        SimpleFeature copy =
                SimpleFeatureBuilder.build(points.getSchema(), feature.getAttributes(), feature.getID() + suffix);
        if (geometry != null) {
            copy.setDefaultGeometry(geometry);
        }
        points.add(copy);
    }
}
