package org.geoshepard.io.table;

import java.util.List;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;

/** Schema queries for the vector writers. */
public final class Layers {

    private Layers() {}

    /** The attributes other than the default geometry. */
    public static List<AttributeDescriptor> attributesOf(SimpleFeatureType schema) {
        return schema.getAttributeDescriptors().stream()
                .filter(attribute -> !attribute.equals(schema.getGeometryDescriptor()))
                .toList();
    }
}
