package org.geoshepard.wps.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;

/** Builds a layer of results with a feature for each item, from a list of columns. */
public final class ResultLayer<T> {

    private final SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
    private final List<Function<T, ? extends @Nullable Object>> columns = new ArrayList<>();

    public ResultLayer(String name, CoordinateReferenceSystem crs) {
        type.setName(name);
        // GeoServer cannot write an engineering CRS into GML or GeoJSON.
        type.setCRS(Crs.isLocal(crs) && VerticalCrs.of(crs).isEmpty() ? null : crs);
    }

    public ResultLayer<T> with(String name, Class<?> binding, Function<T, ? extends @Nullable Object> value) {
        type.add(name, binding);
        columns.add(value);
        return this;
    }

    public SimpleFeatureCollection of(List<T> items) {
        SimpleFeatureType schema = type.buildFeatureType();
        List<SimpleFeature> features = new ArrayList<>();
        for (T item : items) {
            Object[] values = columns.stream().map(column -> column.apply(item)).toArray();
            features.add(
                    SimpleFeatureBuilder.build(schema, values, schema.getTypeName() + "." + (features.size() + 1)));
        }
        return new ListFeatureCollection(schema, features);
    }
}
