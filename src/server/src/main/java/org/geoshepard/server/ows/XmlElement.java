package org.geoshepard.server.ows;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An element of a request. Element and attribute names are local names.
 *
 * @param content the file that holds the text of a {@code ComplexData} element, which may be too large for memory
 */
public record XmlElement(
        String name,
        Map<String, String> attributes,
        List<XmlElement> children,
        String text,
        @Nullable Path content) {

    public List<XmlElement> all(String childName) {
        return children.stream().filter(child -> child.name.equals(childName)).toList();
    }

    public Optional<XmlElement> find(String childName) {
        return all(childName).stream().findFirst();
    }

    public XmlElement get(String childName) {
        return find(childName).orElseThrow(() -> OwsException.missing(name + " needs an element " + childName + "."));
    }

    public XmlElement onlyChild() {
        if (children.size() != 1) {
            throw OwsException.invalid(name + " must have one child element, not " + children.size() + ".");
        }
        return children.get(0);
    }

    public Optional<String> attribute(String attributeName) {
        return Optional.ofNullable(attributes.get(attributeName));
    }
}
