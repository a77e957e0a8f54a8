package org.geoshepard.server;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/** Writes an XML document as a stream. Attributes are given as names and values in turn. */
final class XmlWriter {
    private static final String NAMESPACES = " xmlns:wps=\"http://www.opengis.net/wps/1.0.0\""
            + " xmlns:ows=\"http://www.opengis.net/ows/1.1\" xmlns:xlink=\"http://www.w3.org/1999/xlink\""
            + " xmlns:wfs=\"http://www.opengis.net/wfs\" xmlns:wcs=\"http://www.opengis.net/wcs/2.0\"";

    private final Writer out;
    private final Deque<String> open = new ArrayDeque<>();

    private XmlWriter(Writer out) {
        this.out = out;
    }

    /** Elements that are still open at the end get closed. */
    static void write(OutputStream out, Consumer<XmlWriter> document) throws IOException {
        XmlWriter xml = new XmlWriter(new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8)));
        xml.raw("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
        document.accept(xml);
        while (!xml.open.isEmpty()) {
            xml.close();
        }
        xml.out.flush();
    }

    XmlWriter open(String name, String... attributes) {
        raw("<" + name + (open.isEmpty() ? NAMESPACES : ""));
        for (int i = 0; i < attributes.length; i += 2) {
            raw(" " + attributes[i] + "=\"").text(attributes[i + 1]).raw("\"");
        }
        open.push(name);
        return raw(">");
    }

    XmlWriter close() {
        return raw("</" + open.pop() + ">");
    }

    XmlWriter leaf(String name, Object text, String... attributes) {
        return open(name, attributes).text(text.toString()).close();
    }

    /** Characters that XML cannot hold become the replacement character. */
    XmlWriter text(CharSequence text) {
        StringBuilder escaped = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if ("<>&\"\r".indexOf(next) >= 0) {
                escaped.append("&#").append((int) next).append(';');
            } else {
                boolean isLegal = next < ' ' ? next == '\n' || next == '\t' : next < 0xFFFE;
                escaped.append(isLegal ? next : '\uFFFD');
            }
        }
        return raw(escaped);
    }

    private XmlWriter raw(CharSequence markup) {
        try {
            out.append(markup);
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
