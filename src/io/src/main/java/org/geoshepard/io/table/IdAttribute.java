package org.geoshepard.io.table;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.geotools.data.simple.SimpleFeatureCollection;

/**
 * The attribute that holds the ids of a file's features. As an attribute, the id passes through every process and into
 * formats that have no ids.
 *
 * @param isField whether the file showed it as a field too, as a GeoPackage does, and not only as an id, as GeoJSON does
 */
public record IdAttribute(String name, boolean isField) {

    /** The layer's id attribute, unless a process has repeated its values, as by splitting lines into vertices. */
    public static Optional<IdAttribute> of(SimpleFeatureCollection layer) {
        return layer.getSchema().getAttributeDescriptors().stream()
                .map(attribute -> (IdAttribute) attribute.getUserData().get(IdAttribute.class))
                .filter(Objects::nonNull)
                .findFirst()
                .filter(id -> layer.getSchema().getDescriptor(id.name) != null && id.isUniqueIn(layer));
    }

    private boolean isUniqueIn(SimpleFeatureCollection layer) {
        Set<Object> seen = new HashSet<>();
        return Layers.allMatch(
                layer, feature -> feature.getAttribute(name) == null || seen.add(feature.getAttribute(name)));
    }
}
