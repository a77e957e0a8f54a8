package org.geoshepard.server.wps;

import java.util.Collection;
import java.util.List;
import org.geoshepard.io.format.MediaType;
import org.geoshepard.server.layer.MediaTypes;
import org.geoshepard.server.ows.XmlWriter;
import org.geotools.api.data.Parameter;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** Writes the responses to GetCapabilities and DescribeProcess. */
final class Descriptions {
    static final String[] ROOT = {"service", "WPS", "version", "1.0.0", "xml:lang", "en"};
    static final String[] PROCESS_VERSION = {"wps:processVersion", "1.0.0"};

    private Descriptions() {}

    static void capabilities(XmlWriter xml, ProcessOfferings offerings, String url) {
        xml.open("wps:Capabilities", ROOT);
        xml.open("ows:ServiceIdentification").leaf("ows:Title", "GeoShepard");
        xml.leaf("ows:ServiceType", "WPS")
                .leaf("ows:ServiceTypeVersion", "1.0.0")
                .close();
        xml.open("ows:OperationsMetadata");
        for (String operation : List.of("GetCapabilities", "DescribeProcess", "Execute")) {
            xml.open("ows:Operation", "name", operation).open("ows:DCP").open("ows:HTTP");
            xml.leaf("ows:Get", "", "xlink:href", url).leaf("ows:Post", "", "xlink:href", url);
            xml.close().close().close();
        }
        xml.close().open("wps:ProcessOfferings");
        for (ProcessDescription process : offerings.all()) {
            process.writeIdentification(xml.open("wps:Process", PROCESS_VERSION));
            xml.close();
        }
        xml.close().open("wps:Languages");
        xml.open("wps:Default").leaf("ows:Language", "en").close();
        xml.open("wps:Supported").leaf("ows:Language", "en");
    }

    static void processes(XmlWriter xml, Collection<ProcessDescription> processes) {
        xml.open("wps:ProcessDescriptions", ROOT);
        for (ProcessDescription process : processes) {
            xml.open(
                    "ProcessDescription",
                    "wps:processVersion",
                    "1.0.0",
                    "storeSupported",
                    "true",
                    "statusSupported",
                    "true");
            process.writeIdentification(xml);
            xml.open("DataInputs");
            process.inputs().values().forEach(input -> input(xml, input));
            xml.close().open("ProcessOutputs");
            process.outputs().forEach(output -> output(xml, output));
            xml.close().close();
        }
    }

    private static void output(XmlWriter xml, Parameter<?> output) {
        writeIdentification(xml.open("Output"), output);
        List<MediaType> formats = MediaTypes.forOutput(output.getType());
        if (formats.isEmpty()) {
            xml.leaf("LiteralOutput", "");
        } else {
            formats(xml, "ComplexOutput", formats);
        }
        xml.close();
    }

    static void writeIdentification(XmlWriter xml, Parameter<?> parameter) {
        xml.leaf("ows:Identifier", parameter.getName());
        xml.leaf("ows:Title", parameter.getTitle());
        xml.leaf("ows:Abstract", parameter.getDescription());
    }

    private static void input(XmlWriter xml, Parameter<?> input) {
        writeIdentification(
                xml.open(
                        "Input",
                        "minOccurs",
                        String.valueOf(input.getMinOccurs()),
                        "maxOccurs",
                        String.valueOf(input.getMaxOccurs())),
                input);
        List<MediaType> formats = MediaTypes.forInput(input.getType());
        if (!formats.isEmpty()) {
            formats(xml, "ComplexData", formats);
        } else if (input.getType() == ReferencedEnvelope.class) {
            xml.open("BoundingBoxData");
            xml.open("Default").leaf("CRS", "EPSG:4326").close();
            xml.open("Supported").leaf("CRS", "EPSG:4326").close().close();
        } else {
            literal(xml, input);
        }
        xml.close();
    }

    private static void literal(XmlWriter xml, Parameter<?> input) {
        xml.open("LiteralData");
        if (input.metadata.get(Parameter.OPTIONS) instanceof List<?> options) {
            xml.open("ows:AllowedValues");
            options.forEach(option -> xml.leaf("ows:Value", option));
            xml.close();
        } else {
            xml.leaf("ows:AnyValue", "");
        }
        if (input.getDefaultValue() != null) {
            xml.leaf("DefaultValue", input.getDefaultValue());
        }
        xml.close();
    }

    private static void formats(XmlWriter xml, String element, List<MediaType> formats) {
        format(xml.open(element).open("Default"), formats.get(0));
        xml.close().open("Supported");
        formats.forEach(format -> format(xml, format));
        xml.close().close();
    }

    private static void format(XmlWriter xml, MediaType format) {
        xml.open("Format").leaf("MimeType", format.name());
        if (!format.isText()) {
            xml.leaf("Encoding", "base64");
        }
        xml.close();
    }
}
