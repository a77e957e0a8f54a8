package org.geoshepard.server.ows;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/**
 * Streams an OWS document through the JDK's {@link XMLStreamWriter}. Names are qualified, as in {@code ows:Title}, and
 * attributes are given as alternating names and values.
 *
 * <p>A character that XML 1.0 forbids is replaced by U+FFFD; any other survives in element text. In an attribute, a tab
 * or line break is read back as a space (XML 1.0, section 3.3.3), so free text belongs in elements.
 */
public final class XmlWriter {
    /** All are declared on the root element. */
    private static final Map<String, String> NAMESPACES = new TreeMap<>(Map.of(
            "wps", "http://www.opengis.net/wps/1.0.0",
            "ows", "http://www.opengis.net/ows/1.1",
            "wfs", "http://www.opengis.net/wfs",
            "wcs", "http://www.opengis.net/wcs/2.0",
            "xlink", "http://www.w3.org/1999/xlink",
            "xml", XMLConstants.XML_NS_URI));

    /** {@link XMLStreamWriter} would pass these through, and the document would not be well-formed. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\uFFFE\\uFFFF]");

    private interface Step {
        void run() throws XMLStreamException;
    }

    private final XMLStreamWriter xml;
    private boolean hasRoot;

    private XmlWriter(XMLStreamWriter xml) {
        this.xml = xml;
    }

    /** Writes a document in UTF-8, and closes any elements that it leaves open. */
    static void write(OutputStream out, Consumer<XmlWriter> document) throws IOException {
        // Given the encoder itself, the JDK would escape each half of a surrogate pair that spans two calls of text().
        Writer characters = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(characters);
            xml.writeStartDocument("UTF-8", "1.0");
            document.accept(new XmlWriter(xml));
            xml.writeEndDocument();
            xml.flush();
        } catch (XMLStreamException e) {
            throw new IOException(e);
        }
    }

    public XmlWriter open(String name, String... attributes) {
        return run(() -> {
            QName element = resolve(name);
            xml.writeStartElement(element.getPrefix(), element.getLocalPart(), element.getNamespaceURI());
            if (!hasRoot) {
                hasRoot = true;
                for (Map.Entry<String, String> namespace : NAMESPACES.entrySet()) {
                    xml.writeNamespace(namespace.getKey(), namespace.getValue());
                }
            }
            for (int i = 0; i < attributes.length; i += 2) {
                QName attribute = resolve(attributes[i]);
                xml.writeAttribute(
                        attribute.getPrefix(),
                        attribute.getNamespaceURI(),
                        attribute.getLocalPart(),
                        replaceForbidden(attributes[i + 1]));
            }
        });
    }

    /** Closes the innermost open element. */
    public XmlWriter close() {
        return run(xml::writeEndElement);
    }

    /** Writes a whole element that holds only text. */
    public XmlWriter leaf(String name, Object text, String... attributes) {
        return open(name, attributes).text(text.toString()).close();
    }

    public XmlWriter text(CharSequence text) {
        return run(() -> {
            // A parser turns a literal carriage return into a line feed, but keeps a character reference.
            String[] parts = replaceForbidden(text).split("\r", -1);
            xml.writeCharacters(parts[0]);
            for (int i = 1; i < parts.length; i++) {
                xml.writeEntityRef("#13");
                xml.writeCharacters(parts[i]);
            }
        });
    }

    private static QName resolve(String name) {
        String[] parts = name.split(":", 2);
        return parts.length == 1
                ? new QName(name)
                : new QName(Objects.requireNonNull(NAMESPACES.get(parts[0]), name), parts[1], parts[0]);
    }

    private static String replaceForbidden(CharSequence text) {
        return FORBIDDEN.matcher(text).replaceAll("\uFFFD");
    }

    private XmlWriter run(Step step) {
        try {
            step.run();
            return this;
        } catch (XMLStreamException e) {
            throw new UncheckedIOException(new IOException(e));
        }
    }
}
