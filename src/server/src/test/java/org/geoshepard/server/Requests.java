package org.geoshepard.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.stream.Stream;

/** Execute requests: those of the examples folder, and small ones built by tests. */
final class Requests {
    static final Path ROOT = Path.of(System.getProperty("geoshepard.root"));
    static final String RAW = "<wps:RawDataOutput><ows:Identifier>result</ows:Identifier></wps:RawDataOutput>";
    static final String ASYNCHRONOUS = "<wps:ResponseDocument storeExecuteResponse='true' status='true'>"
            + "<wps:Output asReference='true'><ows:Identifier>result</ows:Identifier></wps:Output></wps:ResponseDocument>";
    static final String SPOT_HEIGHTS = layer("geoshepard:jacksboro-spot-heights");

    private Requests() {}

    static String example(String name) {
        return read(ROOT.resolve("examples/" + name + ".xml"));
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The names, without the extension, of the files in a folder of the project. */
    static List<String> namesIn(String folder, String extension) {
        return Stream.of(ROOT.resolve(folder).toFile().list())
                .filter(name -> name.endsWith(extension))
                .map(name -> name.replace(extension, ""))
                .sorted()
                .toList();
    }

    /** Inputs are alternating names and values. A value that is not an XML element is a literal. */
    static String execute(String process, String form, String... inputs) {
        StringBuilder xml = new StringBuilder("<wps:Execute service='WPS' version='1.0.0'"
                + " xmlns:wps='http://www.opengis.net/wps/1.0.0' xmlns:ows='http://www.opengis.net/ows/1.1'"
                + " xmlns:xlink='http://www.w3.org/1999/xlink'><ows:Identifier>" + process
                + "</ows:Identifier><wps:DataInputs>");
        for (int i = 0; i < inputs.length; i += 2) {
            String value = inputs[i + 1];
            xml.append("<wps:Input><ows:Identifier>").append(inputs[i]).append("</ows:Identifier>");
            xml.append(
                    value.startsWith("<")
                            ? value
                            : "<wps:Data><wps:LiteralData>" + value + "</wps:LiteralData></wps:Data>");
            xml.append("</wps:Input>");
        }
        return xml + "</wps:DataInputs><wps:ResponseForm>" + form + "</wps:ResponseForm></wps:Execute>";
    }

    /** A DEM of the sample spot heights. */
    static String dem(String form, String... inputs) {
        return execute(
                "shepard:ReconstructDem",
                form,
                Stream.concat(Stream.of("data", SPOT_HEIGHTS, "valueAttr", "z"), Stream.of(inputs))
                        .toArray(String[]::new));
    }

    static String layer(String name) {
        return reference(
                "http://geoserver/wfs?service=WFS&amp;version=1.0.0&amp;request=GetFeature&amp;typeName=" + name);
    }

    static String reference(String href) {
        return "<wps:Reference mimeType='text/xml' xlink:href='" + href + "' method='GET'/>";
    }

    static String chain(String execute) {
        return "<wps:Reference mimeType='image/tiff' xlink:href='http://geoserver/wps' method='POST'><wps:Body>"
                + execute + "</wps:Body></wps:Reference>";
    }

    static String inline(String mimeType, String content) {
        return "<wps:Data><wps:ComplexData mimeType='" + mimeType + "'><![CDATA[" + content
                + "]]></wps:ComplexData></wps:Data>";
    }

    static String inline(String mimeType, byte[] content) {
        return inline(mimeType, Base64.getEncoder().encodeToString(content))
                .replace("Data mime", "Data encoding='base64' mime");
    }

    static String box(String crs, String lower, String upper) {
        return "<wps:Data><wps:BoundingBoxData crs='" + crs + "' dimensions='2'><ows:LowerCorner>" + lower
                + "</ows:LowerCorner><ows:UpperCorner>" + upper + "</ows:UpperCorner></wps:BoundingBoxData></wps:Data>";
    }
}
