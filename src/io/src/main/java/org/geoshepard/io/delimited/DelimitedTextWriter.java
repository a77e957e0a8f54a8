package org.geoshepard.io.delimited;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.table.Layers;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.io.WKTWriter;

/** Writes features as CSV. Points get two leading coordinate columns, and other geometries a final WKT column. */
final class DelimitedTextWriter {

    /** Where a spreadsheet would start a formula, including one that splits fields at semicolons or tabs and ignores quotes. */
    private static final Pattern FORMULA = Pattern.compile(
            "(?<=^|[;\\t\\r\\n])(?=[ \"]{0,99}[=+\\-@\\uFF1D\\uFF0B\\uFF0D\\uFF20])|^(?=\\s+[=+\\-@]|[\\t\\r])");

    private DelimitedTextWriter() {}

    static void write(SimpleFeatureCollection layer, Path file) throws IOException {
        SimpleFeatureType schema = layer.getSchema();
        List<String> names = Layers.attributesOf(schema).stream()
                .map(AttributeDescriptor::getLocalName)
                .toList();
        boolean points = Layers.allMatch(
                layer,
                feature -> feature.getDefaultGeometry() == null || feature.getDefaultGeometry() instanceof Point);
        Set<String> wholeReals = Layers.wholeRealsOf(layer);
        WKTWriter wkt = new WKTWriter(3);
        List<String> axes = schema.getCoordinateReferenceSystem() instanceof GeographicCRS
                ? List.of("lon", "lat")
                : List.of("x", "y");
        // Attributes with the names of the coordinates would make the table unreadable.
        boolean inColumns = points
                && names.stream().map(name -> name.toLowerCase(Locale.ROOT)).noneMatch(axes::contains);
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(file);
                SimpleFeatureIterator features = layer.features()) {
            csv.writeRecord(fields(
                    inColumns
                            ? Stream.concat(axes.stream(), names.stream())
                            : Stream.concat(names.stream(), Stream.of("WKT"))));
            while (features.hasNext()) {
                SimpleFeature feature = features.next();
                Stream<?> attributes = names.stream()
                        .map(name -> wholeReals.contains(name) && feature.getAttribute(name) instanceof Double real
                                ? NumberText.formatReal(real)
                                : feature.getAttribute(name));
                Object geometry = feature.getDefaultGeometry();
                Stream<?> position = geometry instanceof Point point && !point.isEmpty()
                        ? Stream.of(point.getX(), point.getY())
                        : Stream.of("", "");
                csv.writeRecord(fields(
                        inColumns
                                ? Stream.concat(position, attributes)
                                : Stream.concat(
                                        attributes,
                                        Stream.of(geometry instanceof Geometry shape ? wkt.write(shape) : ""))));
            }
        }
    }

    private static List<String> fields(Stream<?> values) {
        return values.map(DelimitedTextWriter::field).toList();
    }

    private static String field(@Nullable Object value) {
        if (value instanceof Number number) {
            return Double.isFinite(number.doubleValue()) ? NumberText.format(number) : "";
        }
        String text = Objects.toString(value, "");
        return NumberText.isNumber(text) ? text : FORMULA.matcher(text).replaceAll("'");
    }
}
