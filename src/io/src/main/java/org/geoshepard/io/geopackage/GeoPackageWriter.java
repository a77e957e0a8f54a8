package org.geoshepard.io.geopackage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.WellKnownText;
import org.geoshepard.io.file.AtomicFile;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.table.Layers;
import org.geoshepard.io.table.UniqueNames;
import org.geotools.api.feature.simple.SimpleFeature;
import org.geotools.api.feature.simple.SimpleFeatureType;
import org.geotools.api.feature.type.AttributeDescriptor;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.data.simple.SimpleFeatureIterator;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Writes features as the one layer of a GeoPackage 1.2. */
final class GeoPackageWriter {

    private static final int UNDEFINED_CARTESIAN_SRS = -1;

    /** The srs_id of a CRS without a code, above the EPSG codes. */
    private static final int CUSTOM_SRS = 100_000;

    /** The tables and rows that the standard requires. */
    private static final String SCHEMA = """
            PRAGMA application_id = 0x47504B47;
            PRAGMA user_version = 10200;
            CREATE TABLE gpkg_spatial_ref_sys (
              srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
              organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
            CREATE TABLE gpkg_contents (
              table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
              description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
            CREATE TABLE gpkg_geometry_columns (
              table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
              geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
              z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
            INSERT INTO gpkg_spatial_ref_sys VALUES
              ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined', NULL),
              ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined', NULL);""";

    private final Connection database;
    private final String table;
    private final List<AttributeDescriptor> attributes;
    private final Envelope extent = new Envelope();
    private final Set<String> types = new HashSet<>();
    private boolean hasZ;

    private GeoPackageWriter(Connection database, String name, SimpleFeatureType schema) {
        this.database = database;
        this.table = name.matches("(?i)(gpkg|sqlite_).*|") ? "_" + name : name;
        this.attributes = Layers.attributesOf(schema);
    }

    /** The layer takes its name from the file, which is written atomically. */
    static void write(SimpleFeatureCollection layer, Path file) {
        Path wal = Sqlite.walOf(file);
        if (Files.exists(wal)) {
            // SQLite would apply the old file's write-ahead log to the new one.
            throw new BadInputException(
                    "Cannot write %s: another program has it open. Close that, or remove %s.", file, wal);
        }
        AtomicFile.write(file, temp -> write(layer, FileNames.stemOf(file), temp));
    }

    private static void write(SimpleFeatureCollection layer, String name, Path file) throws IOException {
        try (Connection database = Sqlite.forWriting(file)) {
            database.setAutoCommit(false);
            new GeoPackageWriter(database, name, layer.getSchema()).write(layer);
            database.commit();
        } catch (SQLException e) {
            throw new IOException(e);
        }
    }

    private void write(SimpleFeatureCollection layer) throws SQLException, IOException {
        try (Statement statement = database.createStatement()) {
            statement.executeUpdate(SCHEMA);
        }
        register(CrsText.longitudeLatitude());
        CoordinateReferenceSystem crs = layer.getSchema().getCoordinateReferenceSystem();
        int srsId = crs == null || CrsText.isLocal(crs) ? UNDEFINED_CARTESIAN_SRS : register(crs);
        scanGeometries(layer);
        String type = types.size() == 1 ? types.iterator().next() : "GEOMETRY";
        String geometryColumn = createTable(type);
        execute(
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'features', ?, ?)",
                table,
                table,
                srsId);
        if (!extent.isNull()) {
            execute(
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?",
                    extent.getMinX(),
                    extent.getMinY(),
                    extent.getMaxX(),
                    extent.getMaxY());
        }
        // A z flag of 2 means that z values are optional.
        execute(
                "INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ?, ?, 0)",
                table,
                geometryColumn,
                type,
                srsId,
                hasZ ? 2 : 0);
        insert(layer, srsId);
    }

    private int register(CoordinateReferenceSystem crs) throws SQLException {
        OptionalInt code = CrsText.codeOf(crs);
        int id = code.orElse(CUSTOM_SRS);
        execute(
                "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)",
                crs.getName().getCode(),
                id,
                code.isPresent() ? "EPSG" : "NONE",
                id,
                WellKnownText.of(crs));
        return id;
    }

    private void scanGeometries(SimpleFeatureCollection layer) {
        try (SimpleFeatureIterator features = layer.features()) {
            while (features.hasNext()) {
                if (features.next().getDefaultGeometry() instanceof Geometry geometry) {
                    extent.expandToInclude(geometry.getEnvelopeInternal());
                    types.add(GeometryEncoder.typeOf(geometry));
                    hasZ = hasZ || GeometryEncoder.hasZ(geometry);
                }
            }
        }
    }

    /** Returns the name of the geometry column. Attributes keep their names if they clash with it or with the key. */
    private String createTable(String geometryType) throws SQLException {
        UniqueNames names = new UniqueNames();
        String columns = attributes.stream()
                .map(each -> ", " + Sqlite.quoted(names.take(each.getLocalName())) + " " + sqlTypeOf(each))
                .collect(Collectors.joining());
        String key = names.take("fid");
        String geometry = names.take("geom");
        execute("CREATE TABLE %s (%s INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, %s %s%s)"
                .formatted(Sqlite.quoted(table), key, geometry, geometryType, columns));
        return geometry;
    }

    private static String sqlTypeOf(AttributeDescriptor attribute) {
        Class<?> type = attribute.getType().getBinding();
        if (type == Integer.class || type == Long.class) {
            return "INTEGER";
        }
        return Number.class.isAssignableFrom(type) ? "REAL" : type == Boolean.class ? "BOOLEAN" : "TEXT";
    }

    private void insert(SimpleFeatureCollection layer, int srsId) throws SQLException, IOException {
        String sql = "INSERT INTO " + Sqlite.quoted(table) + " VALUES (NULL, ?" + ", ?".repeat(attributes.size()) + ")";
        try (PreparedStatement row = database.prepareStatement(sql);
                SimpleFeatureIterator features = layer.features()) {
            while (features.hasNext()) {
                SimpleFeature feature = features.next();
                row.setBytes(
                        1,
                        feature.getDefaultGeometry() instanceof Geometry geometry
                                ? GeometryEncoder.encode(geometry, srsId)
                                : null);
                for (int i = 0; i < attributes.size(); i++) {
                    row.setObject(i + 2, feature.getAttribute(attributes.get(i).getName()));
                }
                row.executeUpdate();
            }
        }
    }

    private void execute(String sql, Object... values) throws SQLException {
        try (PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < values.length; i++) {
                statement.setObject(i + 1, values[i]);
            }
            statement.executeUpdate();
        }
    }
}
