package org.geoshepard.server.wps;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.geoshepard.io.file.TempFolder;
import org.geoshepard.server.ows.OwsException;
import org.geoshepard.server.ows.XmlElement;

/** Parses one XML request body in bounded memory, without DTDs or entities. Inline data is spooled to files. */
final class RequestReader {
    /** The maximum bytes in one tag or comment, and the maximum total of characters outside inline data. */
    private static final int MAX_MARKUP = 1 << 20;

    /** A chained process takes five levels: Execute, DataInputs, Input, Reference and Body. */
    private static final int LEVELS_PER_PROCESS = 5;

    private final RequestLimits limits;
    private final TempFolder folder;
    private long bytes;
    private long bytesAtLastEvent;
    private int markup;

    private RequestReader(RequestLimits limits, TempFolder folder) {
        this.limits = limits;
        this.folder = folder;
    }

    static XmlElement read(InputStream body, RequestLimits limits, TempFolder folder) throws IOException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.cdataChunkSize", 1 << 14);
        RequestReader reader = new RequestReader(limits, folder);
        try {
            return reader.document(factory.createXMLStreamReader(reader.counted(body)));
        } catch (XMLStreamException e) {
            throw OwsException.invalid("The request is not well-formed XML: " + e.getMessage());
        }
    }

    private XmlElement document(XMLStreamReader xml) throws XMLStreamException, IOException {
        while (next(xml) != XMLStreamConstants.START_ELEMENT) {
            if (xml.getEventType() == XMLStreamConstants.DTD) {
                throw OwsException.invalid("The request has a DOCTYPE, which is not supported. Remove it.");
            }
        }
        XmlElement root = element(xml, 0, 0);
        while (xml.hasNext()) {
            next(xml);
        }
        return root;
    }

    private XmlElement element(XMLStreamReader xml, int level, int outerDepth) throws XMLStreamException, IOException {
        String name = counted(xml.getLocalName());
        int depth = outerDepth + (name.equals("Execute") ? 1 : 0);
        if (depth > limits.chainDepth() || level > LEVELS_PER_PROCESS * (limits.chainDepth() + 2)) {
            throw OwsException.invalid("The request nests deeper than the limit of " + limits.chainDepth()
                    + " processes. Save an intermediate result with gs:Import, or raise --max-depth.");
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
                children.add(element(xml, level + 1, depth));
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
                    throw OwsException.invalid(
                            "ComplexData contains XML, but GML is not supported. Send GeoJSON or CSV.");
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
        checkMarkupSize(markup);
        return text;
    }

    private InputStream counted(InputStream body) {
        return new FilterInputStream(body) {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                bytes += Math.max(0, count);
                limits.checkBodySize(bytes);
                checkMarkupSize(bytes - bytesAtLastEvent);
                return count;
            }
        };
    }

    private static void checkMarkupSize(long size) {
        if (size > MAX_MARKUP) {
            throw OwsException.tooLarge("The request has over 1 MB outside its inline data. Put data in ComplexData.");
        }
    }
}
