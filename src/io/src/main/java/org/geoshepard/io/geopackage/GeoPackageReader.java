package org.geoshepard.io.geopackage;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.ResultSetMetaData;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.FileErrors;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.gdal.GdalConverter;
import org.geoshepard.io.gdal.UndecodableFeaturesException;
import org.geoshepard.io.table.LayerCrs;
import org.geoshepard.io.table.Table;
import org.geoshepard.io.table.TableBuilder;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;

/** Reads one feature table or view. */
final class GeoPackageReader {

    /** @param definitions of the CRS, the best first: its EPSG code, its WKT and its WKT 2, where the file has them */
    private record Layer(String table, String geometryColumn, List<String> definitions) {}

    private static final String LAYERS = """
            SELECT table_name, column_name,
              CASE WHEN upper(organization) = 'EPSG' AND organization_coordsys_id > 0 THEN organization_coordsys_id END,
              CASE WHEN instr(definition, '[') THEN definition END,
              CASE WHEN instr(%1$s, '[') THEN %1$s END
            FROM gpkg_geometry_columns LEFT JOIN gpkg_spatial_ref_sys USING (srs_id)
            ORDER BY table_name""";

    private GeoPackageReader() {}

    static Supplier<Table> read(Source source, String name) throws IOException {
        try (Connection database = Sqlite.forReading(source.path());
                Statement statement = database.createStatement()) {
            Map<String, Layer> layers = layersOf(source, statement);
            Layer layer = Objects.requireNonNull(layers.get(source.chooseLayer(List.copyOf(layers.keySet()), name)));
            TableBuilder table = new TableBuilder(source);
            keyOf(database, layer.table)
                    .filter(key -> !key.equals(GdalConverter.ROW_NUMBER))
                    .ifPresent(table::declareId);
            try (ResultSet rows = statement.executeQuery("SELECT * FROM " + Sqlite.quoted(layer.table))) {
                copy(source, rows, rows.findColumn(layer.geometryColumn), table);
            }
            return () -> table.build(crsOf(source, layer));
        } catch (SQLException e) {
            throw source.corrupt(FileErrors.reasonOf(e));
        }
    }

    private static Map<String, Layer> layersOf(Source source, Statement statement) throws SQLException {
        Map<String, Layer> layers = new LinkedHashMap<>();
        boolean hasGeometryColumns;
        try (ResultSet found = statement.executeQuery(
                "SELECT 1 FROM sqlite_master WHERE name = 'gpkg_geometry_columns' AND type = 'table'")) {
            hasGeometryColumns = found.next();
        }
        if (hasGeometryColumns) {
            boolean hasWkt2 = Sqlite.hasColumn(statement.getConnection(), "gpkg_spatial_ref_sys", Catalog.WKT_2_COLUMN);
            try (ResultSet rows = statement.executeQuery(LAYERS.formatted(hasWkt2 ? Catalog.WKT_2_COLUMN : "NULL"))) {
                while (rows.next()) {
                    List<String> definitions = Stream.of(rows.getString(3), rows.getString(4), rows.getString(5))
                            .filter(Objects::nonNull)
                            .toList();
                    Layer layer = new Layer(
                            String.valueOf(rows.getString(1)), String.valueOf(rows.getString(2)), definitions);
                    layers.put(layer.table, layer);
                }
            }
        }
        if (!Sqlite.hasColumn(statement.getConnection(), "gpkg_contents", "table_name")) {
            throw new UndecodableFeaturesException(source.path(), "is an SQLite database, but not a GeoPackage");
        }
        if (layers.isEmpty()) {
            throw new BadInputException(
                    "%s is not a GeoPackage with a feature table. Save a raster as a GeoTIFF.", source.path());
        }
        return layers;
    }

    /** A code that is unknown here gives way to well-known text, which may be understood, and which a writer can pass on. */
    private static @Nullable CoordinateReferenceSystem crsOf(Source source, Layer layer) {
        CoordinateReferenceSystem crs = null;
        for (String definition : layer.definitions) {
            if (crs == null
                    || (crs instanceof UnsupportedCrs unsupported
                            && unsupported.definition().indexOf('[') < 0)) {
                crs = LayerCrs.parse(source, definition);
            }
        }
        return crs;
    }

    /** The integer primary key, which holds the feature ids. A view has none. */
    private static Optional<String> keyOf(Connection database, String table) throws SQLException {
        List<String> keys = Sqlite.query(
                database, "SELECT name FROM pragma_table_info(?) WHERE pk > 0 AND upper(type) = 'INTEGER'", table);
        return keys.size() == 1 ? Optional.of(keys.get(0)) : Optional.empty();
    }

    private static void copy(Source source, ResultSet rows, int geometryColumn, TableBuilder table)
            throws SQLException {
        ResultSetMetaData columns = rows.getMetaData();
        Map<Integer, String> names = new LinkedHashMap<>();
        BitSet booleans = new BitSet();
        for (int column = 1; column <= columns.getColumnCount(); column++) {
            String type = columns.getColumnTypeName(column);
            String name = columns.getColumnName(column);
            if (column != geometryColumn && !type.equals("BLOB") && !name.equals(GdalConverter.ROW_NUMBER)) {
                names.put(column, name);
                booleans.set(column, type.equals("BOOLEAN"));
                SqlTypes.parse(type).ifPresent(declared -> table.declare(name, declared));
            }
        }
        GeometryDecoder decoder = new GeometryDecoder(source);
        while (rows.next()) {
            for (Map.Entry<Integer, String> column : names.entrySet()) {
                Object value = rows.getObject(column.getKey());
                boolean isBoolean = value instanceof Number && booleans.get(column.getKey());
                table.set(
                        column.getValue(),
                        isBoolean ? (Object) rows.getBoolean(column.getKey()) : value instanceof byte[] ? null : value);
            }
            byte[] blob = rows.getBytes(geometryColumn);
            try {
                table.endRow(blob == null ? null : decoder.decode(blob));
            } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
                throw source.corrupt("the geometry of feature " + (table.size() + 1) + " cannot be read");
            }
        }
    }
}
