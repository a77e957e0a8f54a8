package org.geoshepard.io.landxml;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.table.Geometries;
import org.geoshepard.io.table.Table;
import org.geoshepard.io.table.TableBuilder;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.runtime.Setting;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** Reads the vertices of a surface, or the survey points (CgPoints), of LandXML 1.0 to 2.0. Faces and breaklines are not read. */
final class LandXmlReader {

    private static final String SURVEY_POINTS = "CgPoints";

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d{1,2})?");

    private final Source source;
    private final String wanted;
    private final Map<String, TableBuilder> layers = new LinkedHashMap<>();
    private String surface = "";
    private String crs = "";
    private String linearUnit = "";
    private String elevationUnit = "";

    LandXmlReader(Source source, String wanted) {
        this.source = source;
        this.wanted = wanted;
    }

    Supplier<Table> read(TextFile text) {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        try {
            XMLStreamReader xml = factory.createXMLStreamReader(text.reader());
            int depth = 0;
            while (xml.hasNext()) {
                if (xml.next() == XMLStreamReader.START_ELEMENT) {
                    if (++depth > Setting.MAX_NESTING.get()) {
                        throw FileErrors.tooDeep(source.path().toString());
                    }
                    readElement(xml);
                }
                depth -= xml.isEndElement() ? 1 : 0;
            }
        } catch (XMLStreamException e) {
            throw source.corrupt("it is not well-formed XML");
        }
        if (layers.isEmpty()) {
            throw new BadInputException(
                    "%s is LandXML without points. Export it with the points and faces of a surface.", source.path());
        }
        TableBuilder layer =
                Objects.requireNonNull(layers.get(source.chooseLayer(List.copyOf(layers.keySet()), wanted)));
        return () -> layer.build(crs());
    }

    private void readElement(XMLStreamReader xml) throws XMLStreamException {
        switch (xml.getLocalName()) {
            case "Metric", "Imperial" -> {
                linearUnit = attribute(xml, "linearUnit", "");
                elevationUnit = attribute(xml, "elevationUnit", linearUnit);
            }
            case "CoordinateSystem" -> {
                String code = attribute(xml, "epsgCode", "");
                crs = code.matches("[1-9]\\d*")
                        ? "EPSG:" + code
                        : attribute(xml, "ogcWktCode", code.equals("0") ? "" : code);
            }
            case "Surface" -> {
                surface = attribute(xml, "name", "surface");
                while (layers.containsKey(surface)) {
                    surface += "_";
                }
            }
            case "P" -> readPoint(xml, surface, "id");
            case "CgPoint" -> readPoint(xml, SURVEY_POINTS, "name", "code", "desc");
            default -> {}
        }
    }

    private static String attribute(XMLStreamReader xml, String name, String fallback) {
        String value = xml.getAttributeValue(null, name);
        return value == null || value.isBlank() ? fallback : value.strip();
    }

    /** The text is northing, easting and an optional elevation. A point that only refers to another has none. */
    private void readPoint(XMLStreamReader xml, String layer, String... attributes) throws XMLStreamException {
        List<String> values =
                Stream.of(attributes).map(name -> attribute(xml, name, "")).toList();
        String text = xml.getElementText().strip();
        if (text.isEmpty()) {
            return;
        }
        double[] position = positionOf(text, xml.getLocation().getLineNumber());
        TableBuilder rows = layers.computeIfAbsent(layer, name -> new TableBuilder(source));
        for (int i = 0; i < attributes.length; i++) {
            rows.set(attributes[i], values.get(i).isEmpty() ? null : values.get(i));
        }
        rows.endRow(Geometries.FACTORY.createPoint(
                new Coordinate(position[1], position[0], position.length > 2 ? position[2] : Double.NaN)));
    }

    private double[] positionOf(String text, int line) {
        String[] numbers = text.split("\\s+", -1);
        if (numbers.length < 2 || numbers.length > 3 || !Stream.of(numbers).allMatch(NUMBER.asMatchPredicate())) {
            throw new BadInputException(
                    "%s, line %d: \"%.60s\" is not a northing, an easting and an elevation. Correct it.",
                    source.path(), line, text);
        }
        return Stream.of(numbers).mapToDouble(Double::parseDouble).toArray();
    }

    private @Nullable CoordinateReferenceSystem crs() {
        Optional<LengthUnit> unit = LengthUnit.named(linearUnit);
        if (crs.isEmpty()) {
            if (!Stream.of(linearUnit, elevationUnit).allMatch(name -> name.matches("(meter)?"))) {
                source.warn(
                        "%s has no CRS, and its units are %s with heights in %s. Unless a CRS in those units is given, they are taken as metres.",
                        source.path(), linearUnit, elevationUnit);
            }
            return null;
        }
        CoordinateReferenceSystem declared = CrsText.read(source.path().toString(), crs);
        if (unit.isPresent()
                && !Crs.isEngineering(declared)
                && !LengthUnit.areEqual(unit.get().metres(), Crs.unitOf(declared))) {
            source.warn(
                    "%s gives its unit as %s, which is not that of its CRS, %s. The CRS is believed.",
                    source.path(), linearUnit, Crs.nameOf(declared));
        }
        return VerticalCrs.of(declared).isPresent()
                ? declared
                : VerticalCrs.combine(
                        declared, VerticalCrs.inUnit(elevationUnit).orElse(null));
    }
}
