package org.geoshepard.io.crs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.ProjectedDefinition.Axes;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;

/**
 * Reads well-known text: version 1 as GDAL, ArcGIS, GeoTools and LiDAR software write it, and version 2 (ISO 19162). The
 * horizontal and the vertical CRS are found wherever they stand, since programs combine, nest and juxtapose them.
 */
final class WktReader {

    private static final String PROJECTED = "PROJCS|PROJCRS|PROJECTEDCRS";
    private static final String GEOGRAPHIC = "GEOGCS|GEOGCRS|GEOGRAPHICCRS|GEODCRS|GEODETICCRS";
    private static final String LOCAL = "LOCAL_CS|ENGCRS|ENGINEERINGCRS";
    private static final String HORIZONTAL = PROJECTED + "|" + GEOGRAPHIC + "|" + LOCAL;
    private static final String VERTICAL = "VERT_CS|VERTCS|VERTCRS|VERTICALCRS";
    private static final String UNIT = "UNIT|LENGTHUNIT|ANGLEUNIT|SCALEUNIT";

    /** A CRS derived from another, whose coordinates are not those of the CRS that it contains. */
    private static final Pattern DERIVED = Pattern.compile("(?i)\\b(FITTED_CS|PARAM_MT|DERIVEDPROJCRS)\\s*[\\[(]");

    private static final Pattern BOUND = Pattern.compile("(?i)SOURCECRS\\s*\\[\\s*(" + HORIZONTAL + ")");

    private WktReader() {}

    /** @throws IllegalArgumentException if the text holds no CRS that can be understood */
    static CoordinateReferenceSystem read(String input, String text) {
        if (DERIVED.matcher(text).find()) {
            throw new IllegalArgumentException("A transform is not a CRS.");
        }
        Optional<CoordinateReferenceSystem> horizontal = Wkt.find(HORIZONTAL, input, text)
                .map(element -> horizontalOf(element.without(VERTICAL), boundShiftOf(input, text)));
        Optional<VerticalCRS> vertical = verticalOf(input, text);
        return horizontal
                .map(crs -> VerticalCrs.combine(crs, vertical.orElse(null)))
                .or(() -> vertical)
                .orElseThrow(() -> new IllegalArgumentException("There is no CRS."));
    }

    /** The definition that an {@link UnsupportedCrs} keeps, if it is that of a projected CRS. */
    static Optional<ProjectedDefinition> projectedOf(UnsupportedCrs crs) {
        try {
            return Wkt.find(PROJECTED, crs.getName().getCode(), crs.definition())
                    .map(element -> projectedOf(element, List.of()));
        } catch (IllegalArgumentException | BadInputException e) {
            return Optional.empty();
        }
    }

    private static CoordinateReferenceSystem horizontalOf(Wkt crs, List<Double> shift) {
        if (crs.is(LOCAL)) {
            return CrsText.localIn(axisUnitOf(crs).orElse(1.0));
        }
        try {
            if (crs.is(PROJECTED)) {
                return projectedOf(crs, shift).toCrs(crs.toString());
            }
            if (crs.first("DERIVINGCONVERSION").isPresent()
                    || crs.all("CS").anyMatch(axes -> !axes.name().equalsIgnoreCase("ellipsoidal"))) {
                return UnsupportedCrs.notPlanar(
                        Label.of(crs).properties(),
                        crs.toString(),
                        "is neither projected nor geographic, which is unsupported");
            }
            return geographicOf(crs, shift).toCrs();
        } catch (IllegalArgumentException e) {
            Optional<CoordinateReferenceSystem> byCode =
                    crs.epsgCode().stream().boxed().findFirst().flatMap(EpsgCodes::find);
            if (byCode.isEmpty() && crs.is(PROJECTED)) {
                throw e;
            }
            return byCode.orElseGet(
                    () -> UnsupportedCrs.notPlanar(Map.of("name", crs.keyword()), crs.toString(), "cannot be read"));
        }
    }

    private static GeographicDefinition geographicOf(Wkt crs, List<Double> boundShift) {
        Wkt datum = crs.require("DATUM|GEODETICDATUM|TRF|ENSEMBLE");
        Wkt ellipsoid = datum.require("SPHEROID|ELLIPSOID");
        double unit = axisUnitOf(crs)
                .or(() -> crs.first("PRIMEM").flatMap(WktReader::unitOf))
                .map(Math::toDegrees)
                .orElse(1.0);
        return new GeographicDefinition(
                Label.of(crs),
                Label.of(datum),
                Label.of(ellipsoid),
                ellipsoid.number(1) * unitOf(ellipsoid).orElse(1.0),
                ellipsoid.number(2),
                crs.first("PRIMEM|PRIMEMERIDIAN").map(WktReader::longitudeOf).orElse(0.0),
                unit,
                datum.first("TOWGS84")
                        .map(shift -> GeographicDefinition.shiftOf(
                                IntStream.range(0, shift.values().size()).mapToDouble(shift::number)))
                        .orElse(boundShift));
    }

    private static double longitudeOf(Wkt meridian) {
        return GeographicDefinition.primeMeridianOf(
                meridian.number(1) * unitOf(meridian).map(Math::toDegrees).orElse(1.0));
    }

    private static ProjectedDefinition projectedOf(Wkt crs, List<Double> shift) {
        GeographicDefinition base = geographicOf(crs.require("GEOGCS|BASEGEOGCRS|BASEGEODCRS"), shift);
        double unit = axisUnitOf(crs).orElseThrow(() -> new IllegalArgumentException("There is no unit."));
        Wkt holder = crs.first("CONVERSION").orElse(crs);
        Map<String, Double> parameters = new LinkedHashMap<>();
        holder.all("PARAMETER")
                .forEach(parameter -> parameters.put(
                        parameter.name(),
                        parameter.number(1)
                                * unitOf(parameter)
                                        .map(own -> own
                                                * ProjectionParameter.unitOf(parameter.name(), Math.toDegrees(1), 1))
                                        .map(own -> Math.abs(own - 1) < 1e-9 ? 1 : own)
                                        .orElseGet(() ->
                                                ProjectionParameter.unitOf(parameter.name(), base.unit(), unit))));
        Conversion conversion =
                new Conversion(holder.require("PROJECTION|METHOD").name(), parameters);
        // GDAL writes Web Mercator as the ellipsoidal projection, and corrects that in a PROJ string.
        if (conversion.is(ProjectionMethod.MERCATOR_A)
                && crs.all("EXTENSION").anyMatch(proj -> proj.toString().contains("+a=6378137 +b=6378137"))) {
            conversion = conversion.as(ProjectionMethod.PSEUDO_MERCATOR);
        }
        return new ProjectedDefinition(Label.of(crs), base, conversion, unit, axesOf(crs, conversion));
    }

    private static Axes axesOf(Wkt crs, Conversion conversion) {
        List<Wkt> axes = crs.all("AXIS").toList();
        if (axes.size() >= 2) {
            return Axes.of(axes.get(0).text(1), axes.get(1).text(1));
        }
        // ArcGIS has no axes, and turns those of the Czech grid to east and north by a parameter.
        boolean isUnturned = conversion.is(ProjectionMethod.KROVAK)
                && conversion.find("XY_Plane_Rotation").equals(Optional.of(0.0));
        return isUnturned ? Axes.SOUTH_WEST : Axes.EAST_NORTH;
    }

    /** The Helmert transformation of a BOUNDCRS, which is what TOWGS84 has become. */
    private static List<Double> boundShiftOf(String input, String text) {
        Wkt shift = BOUND.matcher(text).find()
                ? Wkt.find("ABRIDGEDTRANSFORMATION", input, text).orElse(null)
                : null;
        if (shift == null
                || shift.all("PARAMETER")
                        .noneMatch(parameter -> parameter.name().contains("translation"))) {
            return List.of();
        }
        double sign = shift.require("METHOD").name().contains("Coordinate Frame") ? -1 : 1;
        return GeographicDefinition.shiftOf(shift.all("PARAMETER")
                .mapToDouble(parameter -> parameter.name().contains("Scale")
                        ? 1e6 * (parameter.number(1) - 1)
                        : parameter.number(1) * (parameter.name().contains("rotation") ? sign : 1)));
    }

    /** LiDAR software often garbles the vertical CRS. One that gives neither a unit nor a code declares nothing. */
    private static Optional<VerticalCRS> verticalOf(String input, String text) {
        try {
            return Wkt.find(VERTICAL, input, text)
                    .flatMap(WktReader::verticalOf)
                    .map(VerticalDefinition::toCrs)
                    .or(() -> Wkt.find(PROJECTED, input, text)
                            .flatMap(WktReader::heightUnitOf)
                            .map(VerticalCrs::inUnit));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private static Optional<VerticalDefinition> verticalOf(Wkt crs) {
        Label datum = crs.first("BASEVERTCRS")
                .orElse(crs)
                .first("VERT_DATUM|VDATUM|VERTICALDATUM|VRF|DATUM|ENSEMBLE")
                .map(Label::of)
                .orElse(Label.UNKNOWN);
        boolean isDepth = crs.all("AXIS").anyMatch(axis -> axis.text(1).equalsIgnoreCase("down"))
                || crs.all("PARAMETER")
                        .anyMatch(
                                parameter -> parameter.name().equalsIgnoreCase("Direction") && parameter.number(1) < 0);
        return axisUnitOf(crs)
                .map(unit -> new VerticalDefinition(Label.of(crs), datum, lengthOf(crs, unit), isDepth))
                .or(() -> crs.epsgCode().stream().boxed().findFirst().flatMap(VerticalDefinition::ofEpsg));
    }

    /** Some LiDAR software writes {@code UNIT["US survey foot",1.0]}, and means the name. */
    private static double lengthOf(Wkt crs, double unit) {
        return crs.first(UNIT)
                .filter(named -> unit == 1)
                .flatMap(named -> LengthUnit.named(named.name()))
                .map(LengthUnit::metres)
                .orElse(unit);
    }

    /** The unit of the third axis of a projected CRS with ellipsoidal heights. */
    private static Optional<Double> heightUnitOf(Wkt crs) {
        return crs.all("AXIS").skip(2).findFirst().flatMap(WktReader::unitOf);
    }

    private static Optional<Double> axisUnitOf(Wkt crs) {
        return unitOf(crs).or(() -> crs.first("AXIS").flatMap(WktReader::unitOf));
    }

    /** In metres or radians. */
    private static Optional<Double> unitOf(Wkt element) {
        return element.first(UNIT).map(unit -> unit.number(1));
    }
}
