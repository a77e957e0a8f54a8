package org.geoshepard.io.geopackage;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.OptionalInt;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.WellKnownText;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** The tables in which a GeoPackage describes its layers and their CRSs. The file may be new, or from any other program. */
final class Catalog {

    private static final int UNDEFINED_CARTESIAN_SRS = -1;

    /** The first srs_id for a CRS without a code, above the EPSG codes. */
    private static final int CUSTOM_SRS = 100_000;

    /** The column of the extension for WKT 2, which may not be null. */
    static final String WKT_2_COLUMN = "definition_12_063";

    /** The tables and rows that the standard requires. */
    private static final String SCHEMA = """
            CREATE TABLE IF NOT EXISTS gpkg_spatial_ref_sys (
              srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
              organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT);
            CREATE TABLE IF NOT EXISTS gpkg_contents (
              table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
              description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
              min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys(srs_id));
            CREATE TABLE IF NOT EXISTS gpkg_geometry_columns (
              table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents(table_name), column_name TEXT NOT NULL,
              geometry_type_name TEXT NOT NULL, srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys(srs_id),
              z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name));
            INSERT OR IGNORE INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition)
              VALUES ('Undefined Cartesian SRS', -1, 'NONE', -1, 'undefined'), ('Undefined geographic SRS', 0, 'NONE', 0, 'undefined');""";

    /** The tables of the standard, its extensions and GDAL that have rows about a layer. */
    private static final List<String> REGISTERS = List.of(
            "gpkg_geometry_columns",
            "gpkg_extensions",
            "gpkg_data_columns",
            "gpkg_metadata_reference",
            "gpkg_ogr_contents",
            "gpkg_contents");

    private final Connection database;

    /** Creates whatever is missing. A new file is marked as GeoPackage 1.2. */
    Catalog(Connection database) throws SQLException {
        this.database = database;
        try (Statement statement = database.createStatement()) {
            if (!Sqlite.hasColumn(database, "gpkg_contents", "table_name")) {
                statement.executeUpdate("PRAGMA application_id = 0x47504B47; PRAGMA user_version = 10200;");
            }
            statement.executeUpdate(SCHEMA);
        }
        srsIdOf(CrsText.longitudeLatitude());
    }

    List<String> layers() throws SQLException {
        return Sqlite.query(database, "SELECT table_name FROM gpkg_contents ORDER BY table_name");
    }

    /** Whether anything has this name, which SQLite compares without regard to case. */
    boolean has(String name) throws SQLException {
        return !kindsOf(name).isEmpty();
    }

    private List<String> kindsOf(String name) throws SQLException {
        return Sqlite.query(
                database, "SELECT type FROM sqlite_master WHERE name = ? COLLATE NOCASE AND type != 'trigger'", name);
    }

    boolean hasFeatures(String name) throws SQLException {
        return !geometryColumnsOf(name).isEmpty();
    }

    private List<String> geometryColumnsOf(String name) throws SQLException {
        return Sqlite.query(
                database, "SELECT column_name FROM gpkg_geometry_columns WHERE table_name = ? COLLATE NOCASE", name);
    }

    /** Removes a feature table or view, with its spatial index and the rows about it. */
    void remove(String name) throws SQLException {
        for (String kind : kindsOf(name)) {
            Sqlite.execute(database, (kind.equals("view") ? "DROP VIEW " : "DROP TABLE ") + Sqlite.quoted(name));
        }
        for (String column : geometryColumnsOf(name)) {
            Sqlite.execute(database, "DROP TABLE IF EXISTS " + Sqlite.quoted("rtree_" + name + "_" + column));
        }
        for (String register : REGISTERS) {
            if (has(register)) {
                Sqlite.execute(database, "DELETE FROM " + register + " WHERE table_name = ? COLLATE NOCASE", name);
            }
        }
    }

    /** Registers a feature table. Its identifier must be unique, and so is left out if another layer has it. */
    void add(String table, String geometryColumn, GeometrySummary geometries, int srsId) throws SQLException {
        boolean isTaken = !Sqlite.query(database, "SELECT 1 FROM gpkg_contents WHERE identifier = ?", table)
                .isEmpty();
        Sqlite.execute(
                database,
                "INSERT INTO gpkg_contents (table_name, data_type, identifier, srs_id) VALUES (?, 'features', ?, ?)",
                table,
                isTaken ? null : table,
                srsId);
        Envelope extent = geometries.extent();
        if (!extent.isNull()) {
            Sqlite.execute(
                    database,
                    "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ? WHERE table_name = ?",
                    extent.getMinX(),
                    extent.getMinY(),
                    extent.getMaxX(),
                    extent.getMaxY(),
                    table);
        }
        // A z flag of 2 means that z values are optional.
        Sqlite.execute(
                database,
                "INSERT INTO gpkg_geometry_columns (table_name, column_name, geometry_type_name, srs_id, z, m) VALUES (?, ?, ?, ?, ?, 0)",
                table,
                geometryColumn,
                geometries.type(),
                srsId,
                geometries.hasZ() ? 2 : 0);
    }

    /** The id of a CRS in this file, where it is added if it is new. An id need not be the EPSG code. */
    int srsIdOf(@Nullable CoordinateReferenceSystem crs) throws SQLException {
        if (crs == null || CrsText.isLocal(crs)) {
            return UNDEFINED_CARTESIAN_SRS;
        }
        OptionalInt code = CrsText.codeOf(crs);
        String definition = WellKnownText.of(crs);
        List<Integer> known = code.isPresent()
                ? srsIdsWhere("upper(organization) = 'EPSG' AND organization_coordsys_id = ?", code.getAsInt())
                : srsIdsWhere("upper(organization) != 'EPSG' AND definition = ?", definition);
        if (!known.isEmpty()) {
            return known.get(0);
        }
        int id = code.orElse(CUSTOM_SRS);
        while (!srsIdsWhere("srs_id = ?", id).isEmpty()) {
            id = Math.max(id + 1, CUSTOM_SRS);
        }
        boolean hasWkt2 = Sqlite.hasColumn(database, "gpkg_spatial_ref_sys", WKT_2_COLUMN);
        Sqlite.execute(
                database,
                "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition%s) VALUES (?, ?, ?, ?, ?%s)"
                        .formatted(hasWkt2 ? ", " + WKT_2_COLUMN : "", hasWkt2 ? ", 'undefined'" : ""),
                crs.getName().getCode(),
                id,
                code.isPresent() ? "EPSG" : "NONE",
                code.orElse(id),
                definition);
        return id;
    }

    private List<Integer> srsIdsWhere(String condition, Object value) throws SQLException {
        return Sqlite.query(
                        database,
                        "SELECT srs_id FROM gpkg_spatial_ref_sys WHERE " + condition + " ORDER BY srs_id",
                        value)
                .stream()
                .map(Integer::valueOf)
                .toList();
    }
}
