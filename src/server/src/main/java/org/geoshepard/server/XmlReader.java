package org.geoshepard.server;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads the body of a request in bounded memory, with no DTD and so with no entities. Inline data goes to files. */
final class XmlReader {
    /** The most bytes in one tag or comment, and the most characters in all that is not inline data. */
    private static final int MOST_MARKUP = 1 << 20;

    /** A chained process takes five levels: Execute, DataInputs, Input, Reference and Body. */
    private static final int LEVELS_PER_CALL = 5;

    private final Limits limits;
    private final TempFolder folder;
    private long bytes;
    private long bytesAtLastEvent;
    private int markup;

    private XmlReader(Limits limits, TempFolder folder) {
        this.limits = limits;
        this.folder = folder;
    }

    static XmlElement read(InputStream body, Limits limits, TempFolder folder) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.cdataChunkSize", 1 << 14);
        XmlReader reader = new XmlReader(limits, folder);
        try {
            return reader.document(factory.createXMLStreamReader(reader.counted(body)));
        } catch (XMLStreamException e) {
            throw OwsException.invalid("The request is not well-formed XML: " + e.getMessage());
        }
    }

    static OwsException tooLarge(Limits limits) {
        return OwsException.tooLarge(String.format(
                Locale.ROOT,
                "The request is larger than the limit of %,d MB. Put the data in the data folder, or raise --max-body.",
                limits.bodyBytes() >> 20));
    }

    private XmlElement document(XMLStreamReader xml) throws XMLStreamException, IOException {
        while (next(xml) != XMLStreamConstants.START_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.DTD) {
                throw OwsException.invalid("The request has a DOCTYPE, which is not read here. Leave it out.");
            }
        }
        XmlElement root = element(xml, 0, 0);
        while (xml.hasNext()) {
            next(xml);
        }
        return root;
    }

    private XmlElement element(XMLStreamReader xml, int level, int outerCalls) throws XMLStreamException, IOException {
        String name = counted(xml.getLocalName());
        int calls = outerCalls + (name.equals("Execute") ? 1 : 0);
        if (calls > limits.chainDepth() || level > LEVELS_PER_CALL * (limits.chainDepth() + 2)) {
            throw OwsException.invalid("The request nests deeper than the limit of " + limits.chainDepth()
                    + " processes. Save a step with gs:Import, or raise --max-depth.");
        }
        Map<String, String> attributes = new HashMap<>();
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            attributes.put(counted(xml.getAttributeLocalName(i)), counted(xml.getAttributeValue(i)));
        }
        if (name.equals("ComplexData")) {
            return new XmlElement(name, attributes, List.of(), "", spool(xml));
        }
        List<XmlElement> children = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        while (next(xml) != XMLStreamConstants.END_ELEMENT) {
            if (xml.isStartElement()) {
                children.add(element(xml, level + 1, calls));
            } else if (isText(xml)) {
                text.append(counted(xml.getText()));
            }
        }
        return new XmlElement(name, attributes, children, text.toString().strip(), null);
    }

    private Path spool(XMLStreamReader xml) throws XMLStreamException, IOException {
        Path file = folder.newFile("inline");
        try (Writer out = Files.newBufferedWriter(file)) {
            while (next(xml) != XMLStreamConstants.END_ELEMENT) {
                if (xml.isStartElement()) {
                    throw OwsException.invalid("ComplexData holds XML, and GML is not read here. Send GeoJSON or CSV.");
                } else if (isText(xml)) {
                    out.write(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
                }
            }
        }
        return file;
    }

    private static boolean isText(XMLStreamReader xml) {
        return xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA;
    }

    private int next(XMLStreamReader xml) throws XMLStreamException {
        bytesAtLastEvent = bytes;
        return xml.next();
    }

    private String counted(String text) {
        markup += text.length();
        requireLittleMarkup(markup);
        return text;
    }

    private InputStream counted(InputStream body) {
        return new FilterInputStream(body) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                bytes += Math.max(0, count);
                if (bytes > limits.bodyBytes()) {
                    throw tooLarge(limits);
                }
                requireLittleMarkup(bytes - bytesAtLastEvent);
                return count;
            }
        };
    }

    private static void requireLittleMarkup(long size) {
        if (size > MOST_MARKUP) {
            throw OwsException.tooLarge("The request has over 1 MB outside its inline data. Put data in ComplexData.");
        }
    }
}
