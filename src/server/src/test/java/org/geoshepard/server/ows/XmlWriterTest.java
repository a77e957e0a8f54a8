package org.geoshepard.server.ows;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class XmlWriterTest {

    private static Element roundTrip(Consumer<XmlWriter> document) throws Exception {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        XmlWriter.write(bytes, document);
        return DocumentBuilderFactory.newDefaultNSInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes.toByteArray()))
                .getDocumentElement();
    }

    @Test
    void textKeepsMarkupAndLineBreaks() throws Exception {
        String text = "\r<a b=\"c\">&amp;]]>\t\r\n\r\r";
        assertThat(roundTrip(xml -> xml.leaf("ows:Title", text)).getTextContent())
                .isEqualTo(text);
    }

    @Test
    void aSurrogatePairMaySpanTwoChunks() throws Exception {
        String globe = Character.toString(0x1F30D);
        Element root =
                roundTrip(xml -> xml.open("a").text(globe.substring(0, 1)).text(globe.substring(1)));
        assertThat(root.getTextContent()).isEqualTo(globe);
    }

    @Test
    void forbiddenCharactersAreReplaced() throws Exception {
        String forbidden = "\0\u001F\uFFFF";
        Element root = roundTrip(xml -> xml.leaf("a", forbidden, "b", forbidden));
        assertThat(root.getTextContent()).isEqualTo(root.getAttribute("b")).isEqualTo("\uFFFD".repeat(3));
    }

    @Test
    void anAttributeKeepsItsNamespaceAndMarkupButNotItsLineBreaks() throws Exception {
        Element root = roundTrip(xml -> xml.open("ows:Get", "xlink:href", "<\"&\nb"));
        assertThat(root.getAttributeNS("http://www.w3.org/1999/xlink", "href")).isEqualTo("<\"& b");
    }
}
