package org.geoshepard.wps.internal.sample;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.feature.simple.SimpleFeatureTypeBuilder;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** The feature type that holds the attributes of several layers. Each keeps its type, unless the layers disagree on it. */
final class MergedSchema {
    private static final Set<Class<?>> INTEGERS = Set.of(Byte.class, Short.class, Integer.class, Long.class);

    private MergedSchema() {}

    /** The geometry has the name and index of that of the first layer. It is a point only if all are. */
    static SimpleFeatureType of(List<SimpleFeatureType> schemas, CoordinateReferenceSystem crs) {
        String geometry = schemas.stream()
                .map(SimpleFeatureType::getGeometryDescriptor)
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow()
                .getLocalName();
        Map<String, List<AttributeDescriptor>> byName = new LinkedHashMap<>();
        for (SimpleFeatureType schema : schemas) {
            for (AttributeDescriptor attribute : schema.getAttributeDescriptors()) {
                String name = attribute.equals(schema.getGeometryDescriptor()) ? geometry : attribute.getLocalName();
                byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(attribute);
            }
        }
        SimpleFeatureTypeBuilder type = new SimpleFeatureTypeBuilder();
        type.setName(schemas.get(0).getName());
        byName.forEach((name, attributes) -> {
            Set<Class<?>> bindings =
                    attributes.stream().map(each -> each.getType().getBinding()).collect(Collectors.toSet());
            if (name.equals(geometry)) {
                boolean isDeclared = !Crs.isLocal(crs) || VerticalCrs.of(crs).isPresent();
                type.add(
                        name,
                        bindings.equals(Set.of(Point.class)) ? Point.class : Geometry.class,
                        isDeclared ? crs : null);
            } else if (schemas.size() == 1) {
                type.add(attributes.get(0));
            } else {
                type.add(name, common(bindings));
            }
        });
        type.setDefaultGeometry(geometry);
        SimpleFeatureType merged = type.buildFeatureType();
        merged.getUserData().putAll(schemas.get(0).getUserData());
        return merged;
    }

    private static Class<?> common(Set<Class<?>> bindings) {
        if (bindings.size() == 1) {
            return bindings.iterator().next();
        }
        if (INTEGERS.containsAll(bindings)) {
            return Long.class;
        }
        return bindings.stream().allMatch(Number.class::isAssignableFrom) ? Double.class : String.class;
    }
}
