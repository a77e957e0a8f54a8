package org.geoshepard.io.raster;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.wps.internal.runtime.Setting;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** An element in one of GDAL's XML files. As in GDAL, letter case does not matter in names, and namespaces mean nothing. */
public final class XmlNode {

    /** The text is not well-formed, or has a DOCTYPE. The message completes a sentence about the file. */
    public static final class MalformedException extends Exception {
        MalformedException(String problem, Exception cause) {
            super(problem, cause);
        }
    }

    /** For a character of the text, its copies, and its share of the tree in a document of empty elements. */
    private static final int BYTES_PER_CHAR = 32;

    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf(inity)?|1\\.#\\w+)");

    private final Path file;
    private final Element element;

    private XmlNode(Path file, Element element) {
        this.file = file;
        this.element = element;
    }

    /** The root element. A DOCTYPE is refused, so no entity can name another file. The owner reserves the memory. */
    public static XmlNode parse(TextFile text, Source owner) throws IOException, MalformedException {
        StringBuilder xml = new StringBuilder();
        char[] chunk = new char[1 << 13];
        for (int count = text.reader().read(chunk);
                count >= 0;
                count = text.reader().read(chunk)) {
            owner.reserve((long) count * BYTES_PER_CHAR);
            xml.append(chunk, 0, count);
        }
        try {
            // Trimming also drops the Ctrl-Z or NUL that some programs end a file with.
            InputSource input = new InputSource(new StringReader(xml.toString().trim()));
            return new XmlNode(text.path(), newParser().parse(input).getDocumentElement());
        } catch (SAXException e) {
            String line = e instanceof SAXParseException at ? " in line " + at.getLineNumber() : "";
            throw new MalformedException(
                    xml.indexOf("<!DOCTYPE") >= 0 ? "has a DOCTYPE, which is not allowed" : "has invalid XML" + line,
                    e);
        }
    }

    private static DocumentBuilder newParser() {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setAttribute("jdk.xml.maxElementDepth", String.valueOf(Setting.MAX_NESTING.get()));
            DocumentBuilder parser = factory.newDocumentBuilder();
            parser.setErrorHandler(new DefaultHandler()); // Or else it prints what it throws.
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    public String name() {
        return element.getTagName();
    }

    public boolean isNamed(String... names) {
        return Arrays.stream(names).anyMatch(name()::equalsIgnoreCase);
    }

    public List<XmlNode> children() {
        List<XmlNode> children = new ArrayList<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.add(new XmlNode(file, child));
            }
        }
        return children;
    }

    public List<XmlNode> children(String... names) {
        return children().stream().filter(child -> child.isNamed(names)).toList();
    }

    public Optional<XmlNode> child(String name) {
        return children(name).stream().findFirst();
    }

    /** The elements with these names at any depth, other than inside one another. */
    public List<XmlNode> descendants(String... names) {
        return children().stream()
                .flatMap(child -> child.isNamed(names) ? Stream.of(child) : child.descendants(names).stream())
                .toList();
    }

    public String text() {
        return element.getTextContent().strip();
    }

    /** The value of an attribute or else the text of a child, or empty if there is neither. */
    public String text(String name) {
        for (int i = 0; i < element.getAttributes().getLength(); i++) {
            Node attribute = element.getAttributes().item(i);
            if (attribute.getNodeName().equalsIgnoreCase(name)) {
                return attribute.getNodeValue().strip();
            }
        }
        return child(name).map(XmlNode::text).orElse("");
    }

    /** A finite number, or null if it is absent. */
    public @Nullable Double number(String name) {
        return text(name).isEmpty() ? null : Double.valueOf(requiredNumber(name));
    }

    public double requiredNumber(String name) {
        double number = NumberText.valueOf(text(name));
        if (!Double.isFinite(number)) {
            throw invalid(name, "a number");
        }
        return number;
    }

    /** A number, NaN for any that is not finite, or null if it is absent. */
    public @Nullable Double noData(String name) {
        // The lowest double overflows when it is rounded to the 15 digits that GDAL writes.
        boolean isFinite =
                !NOT_FINITE.matcher(text(name)).matches() && !Double.isInfinite(NumberText.valueOf(text(name)));
        return isFinite ? number(name) : Double.valueOf(Double.NaN);
    }

    public boolean isTrue(String name) {
        return !text(name).matches("(?i)|0|no|false|off");
    }

    /** The error for an attribute or a child whose value is not what is expected. */
    public BadInputException invalid(String name, String expected) {
        return new BadInputException(
                "%s has \"%.60s\" as the %s of a %s, where %s is expected. Correct it.",
                file, text(name), name, name(), expected);
    }
}
