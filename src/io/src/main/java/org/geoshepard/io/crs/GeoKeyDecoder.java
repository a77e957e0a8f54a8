package org.geoshepard.io.crs;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.referencing.datum.DefaultEllipsoid;

/** Reads a CRS from the GeoKeys of a GeoTIFF or LAS file, as GDAL does. GeoTools misreads feet, and knows no vertical keys. */
public final class GeoKeyDecoder {

    private final String input;
    private final Map<Integer, Object> keys;

    private GeoKeyDecoder(String input, Map<Integer, Object> keys) {
        this.input = input;
        this.keys = keys;
    }

    /**
     * The CRS is local if the keys define none, and an {@link UnsupportedCrs} if they cannot be understood.
     *
     * @param keys the value of each key: an {@code Integer}, a {@code String} or a {@code List} of {@code Double}s
     */
    public static CoordinateReferenceSystem decode(String input, Map<Integer, Object> keys) {
        return RecentDefinitions.get(keys, () -> {
            GeoKeyDecoder decoder = new GeoKeyDecoder(input, keys);
            return VerticalCrs.combine(decoder.horizontal(), decoder.vertical().orElse(null));
        });
    }

    private CoordinateReferenceSystem horizontal() {
        int model = code(GeoKey.MODEL_TYPE).orElse(0);
        boolean hasProjection = Stream.of(GeoKey.PROJECTED_CRS, GeoKey.CONVERSION, GeoKey.METHOD)
                .anyMatch(key -> code(key).isPresent());
        boolean hasDatum = Stream.of(GeoKey.GEOGRAPHIC_CRS, GeoKey.DATUM, GeoKey.ELLIPSOID, GeoKey.SEMI_MAJOR_AXIS)
                .anyMatch(keys::containsKey);
        Optional<String> cited = Stream.of(GeoKey.PROJECTED_CITATION, GeoKey.CITATION, GeoKey.GEOGRAPHIC_CITATION)
                .map(this::text)
                .filter(text -> text.contains(GeoKey.WKT_PREFIX))
                .findFirst()
                .map(text -> text.substring(text.indexOf(GeoKey.WKT_PREFIX) + GeoKey.WKT_PREFIX.length()));
        boolean isGeographic = model == GeoKey.GEOGRAPHIC_MODEL
                || (!keys.containsKey(GeoKey.MODEL_TYPE)
                        && hasDatum
                        && !hasProjection
                        && !keys.containsKey(GeoKey.PROJECTED_CRS));
        try {
            if (model == GeoKey.GEOCENTRIC_MODEL) {
                return UnsupportedCrs.notPlanar(new Label("the geocentric model").properties(), "", "is unsupported");
            }
            if (!isGeographic && code(GeoKey.PROJECTED_CRS).isPresent()) {
                return byCode(code(GeoKey.PROJECTED_CRS).get());
            }
            if (cited.isPresent() && (model == 0 || !(isGeographic ? hasDatum : hasProjection))) {
                return CrsText.read(input, cited.get());
            }
            if (isGeographic) {
                return code(GeoKey.GEOGRAPHIC_CRS)
                        .filter(code -> numbers(GeoKey.TO_WGS84).isEmpty())
                        .flatMap(EpsgCodes::find)
                        .orElseGet(() -> geographic().toCrs());
            }
            return hasProjection || keys.containsKey(GeoKey.METHOD)
                    ? projected()
                    : CrsText.localIn(linearUnit().orElse(1.0));
        } catch (IllegalArgumentException e) {
            Map<String, Object> name = new Label("the definition in its GeoKeys").properties();
            return isGeographic
                    ? UnsupportedCrs.notPlanar(name, "", "cannot be read")
                    : UnsupportedCrs.projected(name, "", "cannot be read", 1);
        }
    }

    /** A unit beside the code takes precedence. LiDAR software pairs the codes of zones in metres with feet. */
    private CoordinateReferenceSystem byCode(int code) {
        CoordinateReferenceSystem crs = EpsgCodes.declared(code);
        double unit = linearUnit().orElse(Crs.unitOf(crs));
        if (LengthUnit.areEqual(unit, Crs.unitOf(crs))) {
            return crs;
        }
        Optional<ProjectedDefinition> definition = ProjectedDefinition.find(VerticalCrs.without(crs));
        return definition.map(known -> known.inUnit(unit).toCrs()).orElse(crs);
    }

    private CoordinateReferenceSystem projected() {
        GeographicDefinition base = geographic();
        Label label = new Label(Stream.of(GeoKey.CITATION, GeoKey.PROJECTED_CITATION)
                .flatMap(key -> cited(key, "PCS Name").stream())
                .findFirst()
                .orElse("unnamed"));
        DoubleFunction<CoordinateReferenceSystem> inAngularUnit = unit -> new ProjectedDefinition(
                        label, base, conversion(unit), linearUnit().orElse(1.0), ProjectedDefinition.Axes.EAST_NORTH)
                .toCrs();
        // Angles should be in the unit of the geographic CRS, but some versions of GDAL write degrees. A match with
        // EPSG decides.
        CoordinateReferenceSystem crs = inAngularUnit.apply(base.unit());
        return base.unit() == 1 || CrsText.codeOf(crs).isPresent() ? crs : inAngularUnit.apply(1);
    }

    private Conversion conversion(double angularUnit) {
        Optional<ProjectionMethod> method = code(GeoKey.METHOD).flatMap(ProjectionMethod::withGeoTiffCode);
        if (method.isEmpty()) {
            return code(GeoKey.CONVERSION)
                    .flatMap(GeoKeyDecoder::conversionOf)
                    .orElseGet(() -> new Conversion(
                            "with the GeoTIFF code " + keys.getOrDefault(GeoKey.METHOD, keys.get(GeoKey.CONVERSION)),
                            Map.of()));
        }
        Conversion conversion = Conversion.of(method.get());
        for (ProjectionParameter parameter : ProjectionParameter.values()) {
            boolean applies = method.get().parameters().contains(parameter)
                    || (method.get() == ProjectionMethod.MERCATOR_A && parameter == ProjectionParameter.FIRST_PARALLEL);
            Optional<Double> value = IntStream.concat(
                            IntStream.of(method.get().geoKeyOf(parameter)), parameter.geoKeys())
                    .boxed()
                    .flatMap(key -> number(key).stream())
                    .findFirst();
            if (applies && value.isPresent()) {
                conversion = conversion.with(
                        parameter,
                        value.get()
                                * ProjectionParameter.unitOf(
                                        parameter.gdalName(),
                                        angularUnit,
                                        linearUnit().orElse(1.0)));
            }
        }
        return conversion;
    }

    /** Those of UTM are 16001 to 16060 in the north, and 16101 to 16160 in the south. */
    private static Optional<Conversion> conversionOf(int code) {
        int zone = code % 100;
        boolean isUtm = (code / 100 == 160 || code / 100 == 161) && zone >= 1 && zone <= 60;
        return isUtm ? Optional.of(Conversion.utm(zone, code / 100 == 161)) : EpsgDatabase.conversion(code, true);
    }

    private GeographicDefinition geographic() {
        List<Double> shift =
                GeographicDefinition.shiftOf(numbers(GeoKey.TO_WGS84).stream().mapToDouble(Double::doubleValue));
        Optional<Double> unit = code(GeoKey.ANGULAR_UNIT)
                .map(code -> code == GeoKey.DEGREE ? 1 : EpsgDatabase.unit(code))
                .or(() -> number(GeoKey.ANGULAR_UNIT_SIZE).map(Math::toDegrees));
        Optional<Double> meridian = number(GeoKey.PRIME_MERIDIAN_LONGITUDE)
                .map(GeographicDefinition::primeMeridianOf)
                .or(() -> code(GeoKey.PRIME_MERIDIAN).map(EpsgDatabase::primeMeridian));
        Optional<GeographicDefinition> known = code(GeoKey.GEOGRAPHIC_CRS)
                .flatMap(EpsgCodes::geographic)
                .or(() -> code(GeoKey.DATUM)
                        .flatMap(datum ->
                                EpsgDatabase.geographicSystemsOn(datum).stream().findFirst())
                        .flatMap(EpsgCodes::geographic))
                .map(GeographicDefinition::of);
        if (known.isPresent()
                && Math.abs(meridian.orElse(known.get().primeMeridian())
                                - known.get().primeMeridian())
                        < 1e-6) {
            return known.get().with(unit.orElse(known.get().unit()), shift);
        }
        // GDAL takes a file that gives no ellipsoid to be on that of WGS 84.
        Ellipsoid ellipsoid =
                code(GeoKey.ELLIPSOID).map(EpsgDatabase::ellipsoid).orElse(DefaultEllipsoid.WGS84);
        double length =
                unitOf(GeoKey.ELLIPSOID_UNIT, GeoKey.ELLIPSOID_UNIT_SIZE).orElse(1.0);
        Optional<Double> major = number(GeoKey.SEMI_MAJOR_AXIS);
        double inverseFlattening = number(GeoKey.INVERSE_FLATTENING)
                .or(() -> major.flatMap(a -> number(GeoKey.SEMI_MINOR_AXIS).map(b -> a / (a - b))))
                .or(() -> known.map(GeographicDefinition::inverseFlattening))
                .orElse(ellipsoid.getInverseFlattening());
        return new GeographicDefinition(
                cited(GeoKey.GEOGRAPHIC_CITATION, "GCS Name").map(Label::new).orElse(Label.UNKNOWN),
                known.map(crs -> crs.datum().name())
                        .or(() -> field(GeoKey.GEOGRAPHIC_CITATION, "Datum"))
                        .map(Label::new)
                        .orElse(Label.UNKNOWN),
                field(GeoKey.GEOGRAPHIC_CITATION, "Ellipsoid").map(Label::new).orElse(Label.UNKNOWN),
                major.map(a -> a * length)
                        .or(() -> known.map(GeographicDefinition::semiMajorAxis))
                        .orElse(Crs.radiusOf(ellipsoid)),
                Double.isInfinite(inverseFlattening) ? 0 : inverseFlattening,
                meridian.orElse(0.0),
                unit.orElse(1.0),
                shift);
    }

    /** A unit beside the code takes precedence here too. GeoTIFF 1.0 gave the codes of datums for those of CRSs. */
    private Optional<VerticalCRS> vertical() {
        try {
            Optional<Double> unit = unitOf(GeoKey.VERTICAL_UNIT, 0);
            Optional<VerticalDefinition> known = code(GeoKey.VERTICAL_CRS)
                    .filter(code -> !isEllipsoidal(code) && !isLegacyDatum(code))
                    .flatMap(VerticalDefinition::ofEpsg)
                    .or(() -> Stream.of(GeoKey.VERTICAL_DATUM, GeoKey.VERTICAL_CRS)
                            .flatMap(
                                    key -> code(key)
                                            .filter(code -> !isEllipsoidal(code))
                                            .flatMap(VerticalDefinition::onDatum)
                                            .stream())
                            .findFirst()
                            .filter(onDatum -> unit.isPresent()));
            boolean isDepth = code(GeoKey.VERTICAL_CRS).isEmpty()
                    && text(GeoKey.VERTICAL_CITATION).toLowerCase(Locale.ROOT).contains("depth");
            if (isDepth && unit.isPresent()) {
                Label datum = known.map(VerticalDefinition::datum).orElse(Label.UNKNOWN);
                return Optional.of(new VerticalDefinition(
                                new Label(cited(GeoKey.VERTICAL_CITATION, "VCS Name")
                                        .orElse("depth")),
                                datum,
                                unit.get(),
                                true)
                        .toCrs());
            }
            return known.map(crs -> crs.inUnit(unit.orElse(crs.unit())).toCrs())
                    .or(() -> unit.map(VerticalCrs::inUnit));
        } catch (IllegalArgumentException e) {
            return Optional.empty(); // The code of the unit means nothing, and so declares nothing.
        }
    }

    /** The codes of GeoTIFF 1.0 for heights above an ellipsoid, and that of WGS 84 in three dimensions. */
    private static boolean isEllipsoidal(int code) {
        return (code >= 5001 && code <= 5033) || code == 4979;
    }

    private static boolean isLegacyDatum(int code) {
        return code >= 5101 && code <= 5106;
    }

    private Optional<Double> linearUnit() {
        return unitOf(GeoKey.LINEAR_UNIT, GeoKey.LINEAR_UNIT_SIZE);
    }

    /** In metres. */
    private Optional<Double> unitOf(int codeKey, int sizeKey) {
        return code(codeKey)
                .map(code -> LengthUnit.withCode(code).map(LengthUnit::metres).orElseGet(() -> EpsgDatabase.unit(code)))
                .or(() -> number(sizeKey).filter(size -> size > 0));
    }

    /** The value of a key, unless it is undefined or user-defined. */
    private Optional<Integer> code(int key) {
        return keys.get(key) instanceof Integer code && code > 0 && code != GeoKey.USER_DEFINED
                ? Optional.of(code)
                : Optional.empty();
    }

    private Optional<Double> number(int key) {
        return numbers(key).stream().findFirst();
    }

    private List<Double> numbers(int key) {
        return keys.get(key) instanceof List<?> numbers
                ? numbers.stream()
                        .map(Double.class::cast)
                        .filter(Double::isFinite)
                        .toList()
                : List.of();
    }

    private String text(int key) {
        return keys.get(key) instanceof String text ? text : "";
    }

    /** A name that a citation holds, as a field or by itself. */
    private Optional<String> cited(int key, String field) {
        return field(key, field)
                .or(() -> Optional.of(text(key).replaceFirst("(?s)[|\\n].*", "").strip())
                        .filter(name -> !name.isEmpty() && !name.contains("=")));
    }

    /** GDAL writes citations such as {@code GCS Name = NAD83|Datum = North American Datum 1983|}. */
    private Optional<String> field(int key, String name) {
        return Pattern.compile(name + " = ([^|\\s][^|]*)")
                .matcher(text(key))
                .results()
                .map(match -> match.group(1).strip())
                .findFirst();
    }
}
