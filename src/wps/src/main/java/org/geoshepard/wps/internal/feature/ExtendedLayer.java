package org.geoshepard.wps.internal.feature;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.geoshepard.core.Job;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.collection.ListFeatureCollection;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.feature.simple.SimpleFeatureBuilder;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.jspecify.annotations.Nullable;

/** Copies features with more attributes. They keep their ids, and their own attributes keep their types. */
public final class ExtendedLayer {
    private ExtendedLayer() {}

    /**
     * An existing attribute whose name clashes gets the suffix {@code _in}.
     *
     * @param schema has the attributes of the features, in their order
     * @param values the new attributes of the feature with a given index; NaN becomes null
     */
    public static SimpleFeatureCollection of(
            SimpleFeatureType schema,
            List<SimpleFeature> features,
            List<Map.Entry<String, Class<?>>> added,
            IntFunction<? extends List<?>> values,
            Job job) {
        ListFeatureCollection result = new ListFeatureCollection(typeOf(schema, added, job));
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

    private static SimpleFeatureType typeOf(
            SimpleFeatureType schema, List<Map.Entry<String, Class<?>>> added, Job job) {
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
                type.descriptor(attribute).add(name, attribute.getType().getBinding());
            } else {
                type.add(attribute);
            }
        }
        added.forEach(attribute -> type.add(attribute.getKey(), attribute.getValue()));
        SimpleFeatureType extended = type.buildFeatureType();
        extended.getUserData().putAll(schema.getUserData());
        return extended;
    }
}
