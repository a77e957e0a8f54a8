package org.geoshepard.server;

import java.io.IOException;
import java.io.StringReader;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.w3c.dom.ls.DOMImplementationLS;
import org.w3c.dom.ls.LSInput;
import org.xml.sax.SAXException;

/** The OGC schemas of WPS 1.0.0, read from the class path. */
final class OgcSchemas {
    private static final Schema WPS = load("/ogc/wps/1.0.0/wpsAll.xsd");

    private OgcSchemas() {}

    static void validate(String document) {
        try {
            WPS.newValidator().validate(new StreamSource(new StringReader(document)));
        } catch (SAXException | IOException e) {
            throw new AssertionError(e.getMessage() + "\n" + document, e);
        }
    }

    private static Schema load(String resource) {
        try {
            var inputs = (DOMImplementationLS) DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .getDOMImplementation();
            SchemaFactory factory = SchemaFactory.newDefaultInstance();
            factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file,jar");
            factory.setResourceResolver((type, namespace, publicId, address, base) -> {
                if (address == null || !address.startsWith("http")) {
                    return null;
                }
                LSInput input = inputs.createLSInput();
                String local =
                        address.replace("http://schemas.opengis.net", "/ogc").replace("http://www.w3.org", "/w3c");
                input.setSystemId(OgcSchemas.class.getResource(local).toString());
                return input;
            });
            return factory.newSchema(OgcSchemas.class.getResource(resource));
        } catch (Exception e) {
            throw new IllegalStateException(e);
        }
    }
}
