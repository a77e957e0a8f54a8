package org.geoshepard.io.table;

import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;

/** Queries for the vector writers. */
public final class Layers {

    private Layers() {}

    public static boolean allMatch(SimpleFeatureCollection layer, Predicate<SimpleFeature> condition) {
        try (SimpleFeatureIterator features = layer.features()) {
            while (features.hasNext()) {
                if (!condition.test(features.next())) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The attributes that were read as reals but have only whole values. In text, only a decimal point keeps their type. */
    public static Set<String> wholeRealsOf(SimpleFeatureCollection layer) {
        return attributesOf(layer.getSchema()).stream()
                .filter(attribute -> attribute.getUserData().get(FieldType.class) == FieldType.REAL)
                .map(AttributeDescriptor::getLocalName)
                .filter(name -> allMatch(
                        layer, feature -> !(feature.getAttribute(name) instanceof Double real) || real % 1 == 0))
                .collect(Collectors.toSet());
    }

    /** The attributes other than the default geometry. */
    public static List<AttributeDescriptor> attributesOf(SimpleFeatureType schema) {
        return schema.getAttributeDescriptors().stream()
                .filter(attribute -> !attribute.equals(schema.getGeometryDescriptor()))
                .toList();
    }
}
