package org.geoshepard.io.geojson;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.table.IdAttribute;
import org.geoshepard.io.table.Layers;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Writes features as GeoJSON in their own CRS, which the {@code crs} member names unless it is WGS 84. */
final class GeoJsonWriter {

    private final JsonGenerator json;

    private final @Nullable IdAttribute id;
    private final List<String> properties;
    private final Set<String> wholeReals;

    private GeoJsonWriter(JsonGenerator json, SimpleFeatureCollection layer) {
        this.json = json;
        this.id = IdAttribute.of(layer).orElse(null);
        this.wholeReals = Layers.wholeRealsOf(layer);
        this.properties = Layers.attributesOf(layer.getSchema()).stream()
                .map(AttributeDescriptor::getLocalName)
                .filter(name -> !new IdAttribute(name, false).equals(id))
                .toList();
    }

    static void write(SimpleFeatureCollection layer, Path file) throws IOException {
        try (JsonGenerator json = new JsonFactory().createGenerator(Files.newBufferedWriter(file));
                SimpleFeatureIterator features = layer.features()) {
            GeoJsonWriter writer = new GeoJsonWriter(json, layer);
            json.writeStartObject();
            json.writeStringField("type", "FeatureCollection");
            writer.writeCrs(layer.getSchema().getCoordinateReferenceSystem());
            json.writeArrayFieldStart("features");
            while (features.hasNext()) {
                writer.writeFeature(features.next());
                json.writeRaw('\n');
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void writeCrs(@Nullable CoordinateReferenceSystem crs) throws IOException {
        if (crs == null || CrsText.isLocal(crs)) {
            return;
        }
        String name = CrsText.urnOf(crs);
        if (!name.equals("urn:ogc:def:crs:EPSG::4326")) {
            json.writeObjectFieldStart("crs");
            json.writeStringField("type", "name");
            json.writeFieldName("properties");
            writeValue(Map.of("name", name));
            json.writeEndObject();
        }
    }

    private void writeFeature(SimpleFeature feature) throws IOException {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        if (id != null && feature.getAttribute(id.name()) != null) {
            json.writeFieldName("id");
            writeValue(feature.getAttribute(id.name()));
        }
        json.writeObjectFieldStart("properties");
        for (String name : properties) {
            json.writeFieldName(name);
            if (wholeReals.contains(name) && feature.getAttribute(name) instanceof Double real) {
                json.writeNumber(NumberText.formatReal(real));
            } else {
                writeValue(feature.getAttribute(name));
            }
        }
        json.writeEndObject();
        json.writeFieldName("geometry");
        writeValue(feature.getDefaultGeometry());
        json.writeEndObject();
    }

    private void writeValue(@Nullable Object value) throws IOException {
        if (value == null || (value instanceof Number number && !Double.isFinite(number.doubleValue()))) {
            json.writeNull();
        } else if (value instanceof Number number) {
            json.writeNumber(NumberText.format(number));
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof Geometry geometry) {
            writeValue(GeoJsonGeometry.toJson(geometry));
        } else if (value instanceof Map<?, ?> members) {
            json.writeStartObject();
            for (Map.Entry<?, ?> member : members.entrySet()) {
                json.writeFieldName(String.valueOf(member.getKey()));
                writeValue(member.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof List<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                writeValue(item);
            }
            json.writeEndArray();
        } else {
            json.writeString(value.toString());
        }
    }
}
