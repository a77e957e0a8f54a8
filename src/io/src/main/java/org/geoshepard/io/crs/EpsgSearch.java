package org.geoshepard.io.crs;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;

/**
 * Finds the EPSG code of a CRS that has a definition but no identifier, as ArcGIS writes it, and checks a code that comes with
 * a definition. The code supplies the datum shift, and lets other programs identify the result. GeoTools' own lookup builds
 * every CRS in the database, which takes ten seconds, and then fails on ArcGIS's names. This one selects those with the same
 * datum and central meridian, and compares the coordinates to which they project test points.
 */
final class EpsgSearch {

    /** In the unit of the projected CRS. ArcGIS rounds parameters, which moves the Swiss grid by 4 cm. */
    private static final double TOLERANCE = 0.2;

    private static final int WGS84_DATUM = 6326;

    private record Match(ProjectedCRS crs, double discrepancy) {}

    /** The datums whose names in ArcGIS do not reduce to those in EPSG. */
    private static final class EsriDatums {
        static final CodeTable CODES = new CodeTable("esri-datums.properties");
    }

    private EpsgSearch() {}

    /** The geographic CRS with the same datum, in whatever unit. */
    static Optional<GeographicCRS> geographic(GeographicDefinition given) {
        // The most common CRSs are built without the database.
        if (Names.datumKeyOf(given.datum().name()).equals("wgs84") && given.fits(Wgs84.geographic())) {
            return Optional.of(Wgs84.geographic());
        }
        return firstThatFits(given, given.label().code().stream().boxed())
                .or(() -> firstThatFits(
                        given,
                        datumsOf(given).distinct().flatMap(datum -> EpsgDatabase.geographicSystemsOn(datum).stream())));
    }

    private static Optional<GeographicCRS> firstThatFits(GeographicDefinition given, Stream<Integer> codes) {
        return codes.flatMap(code -> EpsgCodes.geographic(code).stream())
                .filter(given::fits)
                .findFirst();
    }

    /** ArcGIS gives a datum the same name whatever its prime meridian, so the name of the CRS may say more. */
    private static Stream<Integer> datumsOf(GeographicDefinition given) {
        String name = given.datum().name();
        Stream<Integer> listed = Stream.of(name, "D_" + name, given.label().name())
                .flatMap(each -> EsriDatums.CODES.codeOf(each).stream());
        Stream<Integer> named = Stream.of(
                        name, name + given.primeMeridianName(), given.label().name())
                .flatMap(each -> EpsgDatabase.datumsNamed(each).stream());
        return Stream.concat(given.datum().code().stream().boxed(), Stream.concat(listed, named));
    }

    /** The equivalent CRS of EPSG, or else one without a code, on the datum of EPSG. Empty if it cannot be computed. */
    static Optional<CoordinateReferenceSystem> projected(ProjectedDefinition given) {
        Optional<GeographicCRS> identified = geographic(given.base());
        Optional<CoordinateReferenceSystem> utm = identified
                .filter(base ->
                        datumCodeOf(base) == WGS84_DATUM && !given.base().overridesShiftOf(base))
                .flatMap(base -> Wgs84.utmZoneOf(given));
        if (utm.isPresent()) {
            return utm;
        }
        Optional<ProjectedCRS> declared = given.label().code().stream()
                .boxed()
                .flatMap(EpsgSearch::projectedOf)
                .findFirst();
        GeographicCRS base = identified
                .or(() -> declared.map(Crs::geographicOf).filter(given.base()::fits))
                .orElseGet(given.base()::toUnidentifiedCrs);
        ProjectedCRS crs = given.on(base, OptionalInt.empty()).orElse(null);
        if (crs == null) {
            return declared.filter(known -> LengthUnit.areEqual(Crs.unitOf(known), given.unit()))
                    .map(known -> known);
        }
        Optional<ProjectedCRS> confirmed =
                bestMatch(crs, declared.stream().filter(known -> datumCodeOf(known) == datumCodeOf(base)));
        if (datumCodeOf(base) != 0 && given.base().overridesShiftOf(base)) {
            return given.on(
                            given.base().toUnidentifiedCrs(),
                            confirmed.isPresent() ? given.label().code() : OptionalInt.empty())
                    .map(own -> own);
        }
        return Optional.of(
                confirmed.or(() -> bestMatch(crs, candidatesFor(crs))).orElse(crs));
    }

    private static int datumCodeOf(CoordinateReferenceSystem crs) {
        return CrsText.codeOf(Crs.geographicOf(crs).getDatum()).orElse(0);
    }

    private static Stream<ProjectedCRS> projectedOf(int code) {
        return EpsgCodes.find(code).stream()
                .filter(ProjectedCRS.class::isInstance)
                .map(ProjectedCRS.class::cast);
    }

    private static Stream<ProjectedCRS> candidatesFor(ProjectedCRS crs) {
        return EpsgDatabase.projectedSystemsOn(datumCodeOf(crs), Crs.centralMeridianOf(crs)).stream()
                .flatMap(EpsgSearch::projectedOf);
    }

    /** EPSG has duplicate projections, so among those that match equally to 0.001 units, one with the same name is preferred. */
    private static Optional<ProjectedCRS> bestMatch(ProjectedCRS crs, Stream<ProjectedCRS> candidates) {
        String name = Names.datumKeyOf(crs.getName().getCode());
        return candidates
                .map(known -> new Match(known, discrepancy(crs, known)))
                .filter(match -> match.discrepancy < TOLERANCE)
                .min(Comparator.comparingLong((Match match) -> Math.round(1000 * match.discrepancy))
                        .thenComparing(match ->
                                !Names.datumKeyOf(match.crs.getName().getCode()).equals(name)))
                .map(Match::crs);
    }

    /** The maximum difference in projected coordinates, at three distant points in the known CRS's area of use. */
    private static double discrepancy(ProjectedCRS given, ProjectedCRS known) {
        GeographicBoundingBox area = CRS.getGeographicBoundingBox(known);
        double west = Crs.centralMeridianOf(given) - 2;
        double south =
                area == null ? 0 : Math.min(87, (area.getSouthBoundLatitude() + area.getNorthBoundLatitude()) / 2) - 1;
        double[] first = project(given, west, south);
        double[] second = project(known, west, south);
        return IntStream.range(0, first.length)
                .mapToDouble(i -> Math.abs(first[i] - second[i]))
                .max()
                .orElseThrow();
    }

    private static double[] project(ProjectedCRS crs, double west, double south) {
        double unit = Crs.unitOf(crs.getBaseCRS());
        double[] points = Crs.isNorthFirst(crs.getBaseCRS())
                ? new double[] {south, west, south, west + 3, south + 2, west + 3}
                : new double[] {west, south, west + 3, south, west + 3, south + 2};
        Arrays.setAll(points, i -> Math.IEEEremainder(points[i], 360) / unit);
        try {
            crs.getConversionFromBase().getMathTransform().transform(points, 0, points, 0, 3);
        } catch (TransformException e) {
            Arrays.fill(points, Double.NaN); // It is for another part of the world.
        }
        return points;
    }
}
