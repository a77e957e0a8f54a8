package org.geoshepard.io.crs;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.referencing.factory.epsg.hsql.ThreadedHsqlEpsgFactory;

/**
 * Finds the EPSG code of a CRS that has a definition but no identifier, as ArcGIS writes it. The code supplies the datum
 * shift, and lets other programs identify the result. GeoTools' own lookup builds every CRS in the database, which takes ten
 * seconds, and then fails on ArcGIS's names. This one selects those with the same datum and central meridian, and compares
 * the coordinates to which they project test points.
 */
final class EpsgSearch {

    /** The names of each datum, with all primary names before the aliases. */
    private static final String DATUMS = """
            SELECT datum_code, datum_name, 1 FROM epsg_datum
            UNION SELECT datum_code, coord_ref_sys_name, 1 FROM epsg_coordinatereferencesystem
              WHERE coord_ref_sys_kind = 'geographic 2D'
            UNION SELECT object_code, alias, 2 FROM epsg_alias WHERE object_table_name = 'epsg_datum'
            UNION SELECT datum_code, alias, 2 FROM epsg_alias JOIN epsg_coordinatereferencesystem ON object_code = coord_ref_sys_code
              WHERE object_table_name = 'epsg_coordinatereferencesystem' AND coord_ref_sys_kind = 'geographic 2D'
            ORDER BY 3, 1""";

    private static final String GEOGRAPHIC = """
            SELECT coord_ref_sys_code FROM epsg_coordinatereferencesystem
            WHERE datum_code = ? AND coord_ref_sys_kind = 'geographic 2D' AND deprecated = 0 ORDER BY 1""";

    /** Angles may be stored as DD.MMSS, so only their whole degrees are compared. The parameter codes are those of longitudes. */
    private static final String PROJECTED = """
            SELECT DISTINCT map.coord_ref_sys_code FROM epsg_coordinatereferencesystem base
              JOIN epsg_coordinatereferencesystem map ON map.base_crs_code = base.coord_ref_sys_code
              JOIN epsg_coordoperationparamvalue setting ON setting.coord_op_code = map.projection_conv_code
            WHERE base.datum_code = ? AND map.coord_ref_sys_kind = 'projected' AND map.deprecated = 0
              AND setting.parameter_code IN (8802, 8812, 8822, 8833) AND ABS(setting.parameter_value - ?) < 1 ORDER BY 1""";

    /** In the unit of the projected CRS. ArcGIS rounds parameters, which moves the Swiss grid by 4 cm. */
    private static final double TOLERANCE = 0.2;

    private record Match(CoordinateReferenceSystem crs, double discrepancy) {}

    private static final class Database {
        static final ThreadedEpsgFactory EPSG = new ThreadedHsqlEpsgFactory();
    }

    private EpsgSearch() {}

    /** The equivalent EPSG CRS, or the given CRS if there is none. */
    static CoordinateReferenceSystem identify(CoordinateReferenceSystem crs) {
        if (!(crs instanceof SingleCRS single) || !(single.getDatum() instanceof GeodeticDatum datum)) {
            return crs;
        }
        String name = keyOf(datum.getName().getCode());
        // The most common CRSs are built without the database, which takes a second to open.
        int zone = (int) Math.round((centralMeridianOf(crs) + 183) / 6);
        List<Integer> common = name.equals("wgs84") ? List.of(4326, 32600 + zone, 32700 + zone) : List.of();
        return bestMatch(crs, common)
                .or(() -> bestMatch(crs, candidates(crs, name)))
                .orElse(crs);
    }

    /** The same for {@code D_North_American_1983_HARN} as for {@code NAD83(HARN)}. */
    private static String keyOf(String datum) {
        return datum.toLowerCase(Locale.ROOT)
                .replaceAll("^d_|datum|[^a-z0-9+]", "")
                .replace("northamerican", "nad")
                .replace("worldgeodeticsystem", "wgs")
                .replaceFirst("19(\\d\\d)", "$1");
    }

    private static double centralMeridianOf(CoordinateReferenceSystem crs) {
        return !(crs instanceof ProjectedCRS projected)
                ? 0
                : projected.getConversionFromBase().getParameterValues().values().stream()
                        .filter(parameter -> parameter
                                .getDescriptor()
                                .getName()
                                .getCode()
                                .matches("(?i)central_meridian|longitude.*"))
                        .mapToDouble(parameter ->
                                ((ParameterValue<?>) parameter).getValue() instanceof Double angle ? angle : 0)
                        .findFirst()
                        .orElse(0);
    }

    private static List<Integer> candidates(CoordinateReferenceSystem crs, String datum) {
        List<Integer> codes = new ArrayList<>();
        try (Connection database = Database.EPSG.getDataSource().getConnection();
                PreparedStatement names = database.prepareStatement(DATUMS);
                PreparedStatement systems =
                        database.prepareStatement(crs instanceof ProjectedCRS ? PROJECTED : GEOGRAPHIC);
                ResultSet datums = names.executeQuery()) {
            while (datums.next()) {
                if (keyOf(datums.getString(2)).equals(datum)) {
                    systems.setInt(1, datums.getInt(1));
                    if (crs instanceof ProjectedCRS) {
                        systems.setDouble(2, centralMeridianOf(crs));
                    }
                    try (ResultSet found = systems.executeQuery()) {
                        while (found.next()) {
                            codes.add(found.getInt(1));
                        }
                    }
                }
            }
        } catch (SQLException e) {
            throw new IllegalStateException("The EPSG database cannot be searched.", e);
        }
        return codes;
    }

    /** EPSG has duplicate projections, so among those that match equally to 0.001 units, one with the same name is preferred. */
    private static Optional<CoordinateReferenceSystem> bestMatch(CoordinateReferenceSystem crs, List<Integer> codes) {
        String name = keyOf(crs.getName().getCode());
        return codes.stream()
                .distinct()
                .flatMap(code -> compare(crs, code).stream())
                .filter(match -> match.discrepancy < TOLERANCE)
                .min(Comparator.comparingLong((Match match) -> Math.round(1000 * match.discrepancy))
                        .thenComparing(
                                match -> !keyOf(match.crs.getName().getCode()).equals(name)))
                .map(Match::crs);
    }

    private static Optional<Match> compare(CoordinateReferenceSystem crs, int code) {
        try {
            CoordinateReferenceSystem known = CrsText.ofEpsg(code);
            if (crs instanceof ProjectedCRS projected
                    && known instanceof ProjectedCRS other
                    && haveSameGeographicCoordinates(projected.getBaseCRS(), other.getBaseCRS())) {
                return Optional.of(new Match(known, discrepancy(projected, other)));
            }
            boolean isSame = crs instanceof GeographicCRS geographic
                    && known instanceof GeographicCRS knownGeographic
                    && haveSameGeographicCoordinates(geographic, knownGeographic);
            return isSame ? Optional.of(new Match(known, 0)) : Optional.empty();
        } catch (FactoryException | TransformException e) {
            return Optional.empty(); // GeoTools lacks its projection, or it is for another part of the world.
        }
    }

    private static boolean haveSameGeographicCoordinates(GeographicCRS given, GeographicCRS known) {
        return given.getCoordinateSystem()
                        .getAxis(0)
                        .getUnit()
                        .equals(known.getCoordinateSystem().getAxis(0).getUnit())
                && Math.abs(given.getDatum().getPrimeMeridian().getGreenwichLongitude()
                                - known.getDatum().getPrimeMeridian().getGreenwichLongitude())
                        < 1e-8
                && Math.abs(given.getDatum().getEllipsoid().getSemiMinorAxis()
                                - known.getDatum().getEllipsoid().getSemiMinorAxis())
                        < TOLERANCE;
    }

    /** The maximum difference in projected coordinates, at three distant points in the known CRS's area of use. */
    private static double discrepancy(ProjectedCRS given, ProjectedCRS known) throws TransformException {
        double west = centralMeridianOf(given) - 2;
        GeographicBoundingBox area = CRS.getGeographicBoundingBox(known);
        double south = area == null ? 0 : (area.getSouthBoundLatitude() + area.getNorthBoundLatitude()) / 2 - 1;
        double[] first = {west, south, west + 3, south, west + 3, south + 2};
        double[] second = first.clone();
        given.getConversionFromBase().getMathTransform().transform(first, 0, first, 0, 3);
        known.getConversionFromBase().getMathTransform().transform(second, 0, second, 0, 3);
        return IntStream.range(0, first.length)
                .mapToDouble(i -> Math.abs(first[i] - second[i]))
                .max()
                .orElseThrow();
    }
}
