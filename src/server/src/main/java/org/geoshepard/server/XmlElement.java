package org.geoshepard.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An element of a request, under its local name.
 *
 * @param content the file that holds the text of a {@code ComplexData} element, which may be too large for memory
 */
record XmlElement(
        String name,
        Map<String, String> attributes,
        List<XmlElement> children,
        String text,
        @Nullable Path content) {

    List<XmlElement> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    Optional<XmlElement> find(String childName) {
        return all(childName).stream().findFirst();
    }

    XmlElement get(String childName) {
        return find(childName).orElseThrow(() -> OwsException.missing(name + " needs an element " + childName + "."));
    }

    /** The one element inside this one. */
    XmlElement only() {
        if (children.size() != 1) {
            throw OwsException.invalid(name + " must hold one element, not " + children.size() + ".");
        }
        return children.get(0);
    }

    Optional<String> attribute(String attributeName) {
        return Optional.ofNullable(attributes.get(attributeName));
    }
}
