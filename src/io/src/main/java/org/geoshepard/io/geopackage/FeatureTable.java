package org.geoshepard.io.geopackage;

import java.io.IOException;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geoshepard.io.table.FieldType;
import org.geoshepard.io.table.IdAttribute;
import org.geoshepard.io.table.Layers;
import org.geoshepard.io.table.UniqueNames;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Geometry;

/** Creates and fills the table of one layer. */
final class FeatureTable {

    private final SimpleFeatureCollection layer;
    private final String table;

    /** The attribute whose values become the primary key. Without one, rows are numbered from 1. */
    private final Optional<String> key;

    private final List<AttributeDescriptor> attributes;

    FeatureTable(SimpleFeatureCollection layer, String table) {
        this.layer = layer;
        this.table = table;
        this.key = IdAttribute.of(layer).map(IdAttribute::name).filter(name -> canBeKey(layer, name));
        this.attributes = Layers.attributesOf(layer.getSchema()).stream()
                .filter(attribute -> !key.equals(Optional.of(attribute.getLocalName())))
                .toList();
    }

    /** GDAL takes a negative id for none. */
    private static boolean canBeKey(SimpleFeatureCollection layer, String name) {
        return FieldType.of(layer.getSchema().getDescriptor(name)).isInteger()
                && Layers.allMatch(
                        layer, feature -> feature.getAttribute(name) instanceof Number id && id.longValue() >= 0);
    }

    /** Returns the name of the geometry column. Attributes keep their names if they clash with it or with the key. */
    String create(Connection database, String geometryType) throws SQLException {
        UniqueNames names = new UniqueNames();
        String columns = attributes.stream()
                .map(each -> ", " + Sqlite.quoted(names.take(each.getLocalName())) + " "
                        + SqlTypes.nameOf(FieldType.of(each)))
                .collect(Collectors.joining());
        String keyColumn = Sqlite.quoted(names.take(key.orElse("fid")));
        String geometry = names.take("geom");
        Sqlite.execute(
                database,
                "CREATE TABLE %s (%s INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, %s %s%s)"
                        .formatted(Sqlite.quoted(table), keyColumn, geometry, geometryType, columns));
        return geometry;
    }

    void fill(Connection database, int srsId) throws SQLException, IOException {
        String sql = "INSERT INTO " + Sqlite.quoted(table) + " VALUES (?, ?" + ", ?".repeat(attributes.size()) + ")";
        try (PreparedStatement row = database.prepareStatement(sql);
                SimpleFeatureIterator features = layer.features()) {
            while (features.hasNext()) {
                SimpleFeature feature = features.next();
                row.setObject(1, key.map(feature::getAttribute).orElse(null));
                row.setBytes(
                        2,
                        feature.getDefaultGeometry() instanceof Geometry geometry
                                ? GeometryEncoder.encode(geometry, srsId)
                                : null);
                for (int i = 0; i < attributes.size(); i++) {
                    row.setObject(i + 3, feature.getAttribute(attributes.get(i).getName()));
                }
                row.executeUpdate();
            }
        }
    }
}
