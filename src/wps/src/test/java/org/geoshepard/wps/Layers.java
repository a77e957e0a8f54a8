package org.geoshepard.wps;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.io.ParseException;
import org.locationtech.jts.io.WKTReader;

/** Small layers for tests. Their value is in the attribute {@code elev}. */
final class Layers {

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Layers() {}

    static CoordinateReferenceSystem crs(String code) {
        try {
            return code == null ? null : CRS.decode(code);
        } catch (FactoryException e) {
            throw new IllegalArgumentException(code, e);
        }
    }

    static ReferencedEnvelope box(String crs, double west, double south, double east, double north) {
        return new ReferencedEnvelope(west, east, south, north, crs(crs));
    }

    /** From pairs of well-known text, or a geometry, and a value. */
    static ListFeatureCollection of(String crs, Object... pairs) {
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName("survey");
        type.add("geom", Geometry.class, crs(crs));
        type.add("elev", Object.class);
        type.add("rank", Integer.class);
        ListFeatureCollection layer = new ListFeatureCollection(type.buildFeatureType());
        for (int i = 0; i < pairs.length; i += 2) {
            Object geometry = pairs[i] instanceof String text ? geometry(text) : pairs[i];
            layer.add(SimpleFeatureBuilder.build(
                    layer.getSchema(), new Object[] {geometry, pairs[i + 1], i / 2}, "survey." + (i / 2 + 1)));
        }
        return layer;
    }

    static Geometry geometry(String text) {
        try {
            return new WKTReader().read(text);
        } catch (ParseException e) {
            throw new IllegalArgumentException(text, e);
        }
    }

    /** Seeded random points in a box, leaving out those where the field is NaN. */
    static ListFeatureCollection random(int count, ReferencedEnvelope box, DoubleBinaryOperator field) {
        Random random = new Random(1);
        List<Object> pairs = new ArrayList<>();
        while (pairs.size() < 2 * count) {
            double x = box.getMinX() + box.getWidth() * random.nextDouble();
            double y = box.getMinY() + box.getHeight() * random.nextDouble();
            if (!Double.isNaN(field.applyAsDouble(x, y))) {
                pairs.addAll(List.of(GEOMETRY.createPoint(new Coordinate(x, y)), field.applyAsDouble(x, y)));
            }
        }
        return of(CRS.toSRS(box.getCoordinateReferenceSystem()), pairs.toArray());
    }
}
