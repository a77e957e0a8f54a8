package org.geoshepard.io.crs;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.referencing.factory.epsg.hsql.ThreadedHsqlEpsgFactory;

/** Queries the EPSG database of GeoTools for what its factories do not give. It takes a second to open, on first use. */
final class EpsgDatabase {

    /** The names of each datum, with all primary names before the aliases. */
    private static final String DATUMS = """
            SELECT datum_code, datum_name, 1 FROM epsg_datum
            UNION SELECT datum_code, coord_ref_sys_name, 1 FROM epsg_coordinatereferencesystem
              WHERE coord_ref_sys_kind = 'geographic 2D'
            UNION SELECT object_code, alias, 2 FROM epsg_alias WHERE object_table_name = 'epsg_datum'
            UNION SELECT datum_code, alias, 2 FROM epsg_alias JOIN epsg_coordinatereferencesystem ON object_code = coord_ref_sys_code
              WHERE object_table_name = 'epsg_coordinatereferencesystem' AND coord_ref_sys_kind = 'geographic 2D'
            ORDER BY 3, 1""";

    /** A CRS that only reverses the axes of another comes last. */
    private static final String GEOGRAPHIC = """
            SELECT coord_ref_sys_code FROM epsg_coordinatereferencesystem
            WHERE datum_code = ? AND coord_ref_sys_kind = 'geographic 2D'
            ORDER BY deprecated, CASE coord_sys_code WHEN 6424 THEN 1 ELSE 0 END, 1""";

    /** Angles may be stored as DD.MMSS, so only their whole degrees are compared. The parameter codes are those of longitudes. */
    private static final String PROJECTED = """
            SELECT DISTINCT map.coord_ref_sys_code FROM epsg_coordinatereferencesystem base
              JOIN epsg_coordinatereferencesystem map ON map.base_crs_code = base.coord_ref_sys_code
              JOIN epsg_coordoperationparamvalue setting ON setting.coord_op_code = map.projection_conv_code
            WHERE base.datum_code = ? AND map.coord_ref_sys_kind = 'projected' AND map.deprecated = 0
              AND setting.parameter_code IN (8802, 8812, 8822, 8833) AND ABS(setting.parameter_value - ?) < 1 ORDER BY 1""";

    private static final String SYSTEM = """
            SELECT coord_ref_sys_name, coord_ref_sys_kind, datum_code, base_crs_code, projection_conv_code, cmpd_horizcrs_code, cmpd_vertcrs_code,
              (SELECT MAX(uom_code) FROM epsg_coordinateaxis axis WHERE axis.coord_sys_code = crs.coord_sys_code)
            FROM epsg_coordinatereferencesystem crs WHERE coord_ref_sys_code = ?""";

    private static final String CONVERSION = """
            SELECT coord_op_method_name, parameter_name, parameter_value, uom_code FROM epsg_coordoperation conversion
              JOIN epsg_coordoperationmethod way ON way.coord_op_method_code = conversion.coord_op_method_code
              JOIN epsg_coordoperationparamvalue setting ON setting.coord_op_code = conversion.coord_op_code
              JOIN epsg_coordoperationparam known ON known.parameter_code = setting.parameter_code
            WHERE conversion.coord_op_code = ? AND (conversion.deprecated = 0 OR ? = 1) ORDER BY setting.parameter_code""";

    /** A CRS in feet or of depths has the datum of the CRS that it is derived from, in up to two steps. */
    private static final String VERTICAL = """
            SELECT crs.coord_ref_sys_code, crs.coord_ref_sys_name, datum.datum_code, datum_name, factor_b / factor_c, coord_axis_orientation
            FROM epsg_coordinatereferencesystem crs
              LEFT JOIN epsg_coordinatereferencesystem base ON base.coord_ref_sys_code = crs.base_crs_code
              LEFT JOIN epsg_coordinatereferencesystem root ON root.coord_ref_sys_code = base.base_crs_code
              JOIN epsg_datum datum ON datum.datum_code = COALESCE(crs.datum_code, base.datum_code, root.datum_code)
              JOIN epsg_coordinateaxis axis ON axis.coord_sys_code = crs.coord_sys_code
              JOIN epsg_unitofmeasure unit ON unit.uom_code = axis.uom_code
            WHERE crs.coord_ref_sys_kind = 'vertical' ORDER BY crs.deprecated, 1""";

    private static final String NORTHING_FIRST = """
            SELECT 1 FROM epsg_coordinatereferencesystem crs JOIN epsg_coordinateaxis axis ON axis.coord_sys_code = crs.coord_sys_code
            WHERE coord_ref_sys_code = ? AND coord_axis_order = 1 AND coord_axis_abbreviation = 'N'""";

    private static final String PRIME_MERIDIANS =
            "SELECT prime_meridian_code, prime_meridian_name FROM epsg_primemeridian ORDER BY 1";

    /** EPSG records only when a row was last revised. Most codes that it has added since 2022 lie in this range. */
    private static final String RECENT = """
            SELECT 1 FROM epsg_coordinatereferencesystem
            WHERE coord_ref_sys_code = ? AND coord_ref_sys_code BETWEEN 10000 AND 32000 AND revision_date >= DATE '2023-01-01'""";

    private static final String UNIT =
            "SELECT factor_b / factor_c, unit_of_meas_type FROM epsg_unitofmeasure WHERE uom_code = ? AND factor_c > 0";

    private static final int SEXAGESIMAL_DMS = 9110;

    private static final ThreadedEpsgFactory EPSG = new ThreadedHsqlEpsgFactory();

    /** A row of the table of CRSs. A code that does not apply to its kind is 0. */
    record Entry(
            String name, String kind, int datum, int base, int conversion, int horizontal, int vertical, int unit) {}

    private record Setting(String method, String name, double value, int unit) {}

    private interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private static final class Datums {
        static final Map<String, List<Integer>> BY_KEY =
                query(DATUMS, row -> Map.entry(Names.datumKeyOf(row.getString(2)), row.getInt(1))).stream()
                        .collect(Collectors.groupingBy(
                                Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private static final class Verticals {
        static final List<VerticalDefinition> ALL = query(
                VERTICAL,
                row -> new VerticalDefinition(
                        new Label(row.getString(2), row.getInt(1)),
                        new Label(row.getString(4), row.getInt(3)),
                        row.getDouble(5),
                        row.getString(6).equals("down")));
    }

    private EpsgDatabase() {}

    static Optional<Entry> entry(int code) {
        return query(
                        SYSTEM,
                        row -> new Entry(
                                row.getString(1),
                                row.getString(2),
                                row.getInt(3),
                                row.getInt(4),
                                row.getInt(5),
                                row.getInt(6),
                                row.getInt(7),
                                row.getInt(8)),
                        code)
                .stream()
                .findFirst();
    }

    static boolean putsNorthingFirst(int code) {
        return !query(NORTHING_FIRST, row -> true, code).isEmpty();
    }

    /** Whether a CRS may have been added since GDAL 3.6. */
    static boolean mayBeNew(int code) {
        return !query(RECENT, row -> true, code).isEmpty();
    }

    static List<Integer> datumsNamed(String name) {
        return Datums.BY_KEY.getOrDefault(Names.datumKeyOf(name), List.of());
    }

    static List<Integer> geographicSystemsOn(int datum) {
        return query(GEOGRAPHIC, row -> row.getInt(1), datum);
    }

    static List<Integer> projectedSystemsOn(int datum, double centralMeridian) {
        return query(PROJECTED, row -> row.getInt(1), datum, centralMeridian);
    }

    static List<VerticalDefinition> verticalSystems() {
        return Verticals.ALL;
    }

    static Optional<Conversion> conversion(int code, boolean mayBeDeprecated) {
        List<Setting> settings = query(
                CONVERSION,
                row -> new Setting(row.getString(1), row.getString(2), row.getDouble(3), row.getInt(4)),
                code,
                mayBeDeprecated ? 1 : 0);
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (Setting setting : settings) {
            parameters.put(
                    setting.name,
                    setting.unit == SEXAGESIMAL_DMS ? degreesOf(setting.value) : setting.value * unit(setting.unit));
        }
        return settings.stream().findFirst().map(first -> new Conversion(first.method, parameters));
    }

    static Ellipsoid ellipsoid(int code) {
        try {
            return EPSG.createEllipsoid("EPSG:" + code);
        } catch (FactoryException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** In degrees east of Greenwich. */
    static double primeMeridian(int code) {
        try {
            return Crs.longitudeOf(EPSG.createPrimeMeridian("EPSG:" + code));
        } catch (FactoryException e) {
            throw new IllegalArgumentException(e);
        }
    }

    /** The name of the prime meridian at this longitude. */
    static Optional<String> primeMeridianAt(double longitude) {
        return query(PRIME_MERIDIANS, row -> Map.entry(row.getInt(1), row.getString(2))).stream()
                .filter(meridian -> Math.abs(primeMeridian(meridian.getKey()) - longitude) < 1e-6)
                .map(Map.Entry::getValue)
                .findFirst();
    }

    /** From DD.MMSSsss. */
    private static double degreesOf(double packed) {
        long microseconds = Math.round(Math.abs(packed) * 1e10);
        long degrees = microseconds / 10_000_000_000L;
        long minutes = microseconds / 100_000_000 % 100;
        return Math.copySign(degrees + minutes / 60.0 + microseconds % 100_000_000 / 3600e6, packed);
    }

    /** The size of a unit, in metres, in degrees or as a ratio. */
    static double unit(int code) {
        return query(
                        UNIT,
                        row -> row.getString(2).equals("angle") ? Math.toDegrees(row.getDouble(1)) : row.getDouble(1),
                        code)
                .stream()
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("Unknown unit " + code));
    }

    private static <T> List<T> query(String sql, RowReader<T> reader, Object... arguments) {
        try (Connection database = EPSG.getDataSource().getConnection();
                PreparedStatement statement = database.prepareStatement(sql)) {
            for (int i = 0; i < arguments.length; i++) {
                statement.setObject(i + 1, arguments[i]);
            }
            List<T> results = new ArrayList<>();
            try (ResultSet rows = statement.executeQuery()) {
                while (rows.next()) {
                    results.add(reader.read(rows));
                }
            }
            return results;
        } catch (SQLException e) {
            throw new IllegalStateException("The EPSG database cannot be searched.", e);
        }
    }
}
