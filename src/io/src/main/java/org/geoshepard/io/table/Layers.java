package org.geoshepard.io.table;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;

/** What writers need to know of a layer. */
public final class Layers {

    private Layers() {}

    /** All but the geometry. */
    public static List<AttributeDescriptor> attributesOf(SimpleFeatureType schema) {
        return schema.getAttributeDescriptors().stream()
                .filter(attribute -> !attribute.equals(schema.getGeometryDescriptor()))
                .toList();
    }
}
