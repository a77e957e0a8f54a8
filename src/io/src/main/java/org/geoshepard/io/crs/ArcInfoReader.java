package org.geoshepard.io.crs;

import static org.geoshepard.io.crs.ProjectionParameter.FALSE_EASTING;
import static org.geoshepard.io.crs.ProjectionParameter.FALSE_NORTHING;
import static org.geoshepard.io.crs.ProjectionParameter.FIRST_PARALLEL;
import static org.geoshepard.io.crs.ProjectionParameter.LATITUDE;
import static org.geoshepard.io.crs.ProjectionParameter.LONGITUDE;
import static org.geoshepard.io.crs.ProjectionParameter.SCALE;
import static org.geoshepard.io.crs.ProjectionParameter.SECOND_PARALLEL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/**
 * Reads the {@code .prj} files of ArcInfo Workstation, which still come with ASCII grids: a keyword and a value on each line,
 * and after {@code Parameters} the numbers of the projection, in metres or in degrees, minutes and seconds.
 */
final class ArcInfoReader {

    private static final int NAD27 = 4267;
    private static final int NAD83 = 4269;

    private static final Map<String, Integer> DATUMS = Map.of(
            "NAD27", NAD27, "NAD83", NAD83, "WGS84", 4326, "WGS72", 4322, "EUR", 4230, "ED50", 4230, "GDA94", 4283,
            "OGB_M", 4277, "NAS_C", NAD27, "NAR_C", NAD83);

    /** The CRSs of EPSG with these ellipsoids and an unknown datum. */
    private static final Map<String, Integer> SPHEROIDS = Map.of(
            "WGS84",
            4326,
            "GRS80",
            4019,
            "GRS1980",
            4019,
            "CLARKE1866",
            4008,
            "INT1909",
            4022,
            "INTERNATIONAL1909",
            4022,
            "AIRY",
            4001,
            "BESSEL",
            4004,
            "KRASOVSKY",
            4024,
            "KRASSOVSKY",
            4024);

    private final Map<String, String> words = new HashMap<>();
    private final List<Double> numbers = new ArrayList<>();

    private ArcInfoReader(String text) {
        for (String line : text.lines().toList()) {
            String[] fields = line.replaceFirst("/\\*.*", "")
                    .strip()
                    .toUpperCase(Locale.ROOT)
                    .split("\\s+", -1);
            if (fields[0].matches("[A-Z]+")) {
                words.put(fields[0], fields.length > 1 ? fields[1] : "");
            } else if (!fields[0].isEmpty()) {
                double size = IntStream.range(0, fields.length)
                        .mapToDouble(i -> Math.abs(Double.parseDouble(fields[i])) / Math.pow(60, i))
                        .sum();
                numbers.add(fields[0].startsWith("-") ? -size : size);
            }
        }
    }

    static boolean recognises(String text) {
        return text.matches("(?is)projection\\s.*");
    }

    /** @throws IllegalArgumentException if the projection, datum or unit is not understood */
    static CoordinateReferenceSystem read(String text) {
        ArcInfoReader file = new ArcInfoReader(text);
        String heights = file.word("ZUNITS");
        return VerticalCrs.combine(
                file.horizontal(), heights.matches("|NO") ? null : VerticalCrs.inUnit(lengthOf(heights)));
    }

    private String word(String keyword) {
        return words.getOrDefault(keyword, "");
    }

    private double number(String keyword) {
        return word(keyword).isEmpty() ? 0 : Double.parseDouble(word(keyword));
    }

    private CoordinateReferenceSystem horizontal() {
        String projection = word("PROJECTION");
        if (projection.equals("UNKNOWN")) {
            return CrsText.localIn(lengthOf(word("UNITS")));
        }
        GeographicDefinition base = geographic();
        if (projection.equals("GEOGRAPHIC")) {
            return base.with(
                            switch (word("UNITS")) {
                                case "", "DD", "DEGREES" -> 1;
                                case "DM" -> 1.0 / 60;
                                case "DS" -> 1.0 / 3600;
                                case "RADIANS" -> Math.toDegrees(1);
                                default -> throw new IllegalArgumentException("Unknown angular unit.");
                            },
                            List.of())
                    .toCrs();
        }
        double unit = lengthOf(word("UNITS"));
        Conversion conversion = conversionOf(projection, base);
        conversion = conversion
                .with(FALSE_EASTING, conversion.get(FALSE_EASTING) + unit * number("XSHIFT"))
                .with(FALSE_NORTHING, conversion.get(FALSE_NORTHING) + unit * number("YSHIFT"));
        return new ProjectedDefinition(
                        new Label(base.label().name() + " / " + projection),
                        base,
                        conversion,
                        unit,
                        ProjectedDefinition.Axes.EAST_NORTH)
                .toCrs();
    }

    private GeographicDefinition geographic() {
        Integer code = DATUMS.containsKey(word("DATUM")) ? DATUMS.get(word("DATUM")) : SPHEROIDS.get(word("SPHEROID"));
        if (code == null && (words.containsKey("DATUM") || words.containsKey("SPHEROID"))) {
            throw new IllegalArgumentException("Unknown datum.");
        }
        // GDAL too takes a file that names neither to be in WGS 84.
        return GeographicDefinition.of(
                EpsgCodes.geographic(code == null ? 4326 : code).orElseThrow());
    }

    private Conversion conversionOf(String projection, GeographicDefinition base) {
        return switch (projection) {
            case "UTM" -> utm();
            case "STATEPLANE" -> statePlane(base.label().code().orElse(0));
            case "TRANSVERSE" -> listed(ProjectionMethod.TRANSVERSE_MERCATOR, SCALE, LONGITUDE, LATITUDE);
            case "ALBERS" -> listed(ProjectionMethod.ALBERS, FIRST_PARALLEL, SECOND_PARALLEL, LONGITUDE, LATITUDE);
            case "LAMBERT" ->
                listed(ProjectionMethod.LAMBERT_2SP, FIRST_PARALLEL, SECOND_PARALLEL, LONGITUDE, LATITUDE);
            case "LAMBERT_AZIMUTHAL" -> listed(ProjectionMethod.LAMBERT_AZIMUTHAL, LONGITUDE, LATITUDE);
            case "MERCATOR" -> listed(ProjectionMethod.MERCATOR_B, LONGITUDE, FIRST_PARALLEL);
            case "POLAR" -> listed(ProjectionMethod.POLAR_A, LONGITUDE, LATITUDE);
            case "POLYCONIC" -> listed(ProjectionMethod.POLYCONIC, LONGITUDE, LATITUDE);
            default -> throw new IllegalArgumentException("Unknown projection.");
        };
    }

    /** Without a zone, the parameters give a point in it. */
    private Conversion utm() {
        boolean hasPoint = !words.containsKey("ZONE") && numbers.size() == 2;
        int zone = (int) (hasPoint ? Math.floor(numbers.get(0) / 6) + 31 : number("ZONE"));
        if (zone == 0 || Math.abs(zone) > 60) {
            throw new IllegalArgumentException("Unknown zone.");
        }
        return Conversion.utm(Math.abs(zone), number("YSHIFT") == 0 && (zone < 0 || (hasPoint && numbers.get(1) < 0)));
    }

    /** EPSG numbers the projections of the zones after their FIPS codes, as GeoTIFF 1.0 lists them in section 6.3.3.2. */
    private Conversion statePlane(int geographic) {
        int zone = new CodeTable("arcinfo-zones.properties")
                .codeOf(word("ZONE"))
                .filter(code -> number("FIPSZONE") == 0)
                .orElse((int) number("FIPSZONE"));
        return Optional.of(10_000 + zone + (geographic == NAD83 ? 30 : 0))
                .filter(code ->
                        zone > 100 && zone < 5300 && zone % 100 < 30 && (geographic == NAD27 || geographic == NAD83))
                .flatMap(code -> EpsgDatabase.conversion(code, false))
                .orElseThrow(() -> new IllegalArgumentException("Unknown zone."));
    }

    /** Takes the numbers as these parameters, and then the false easting and northing. */
    private Conversion listed(ProjectionMethod method, ProjectionParameter... first) {
        List<ProjectionParameter> order = Stream.concat(Arrays.stream(first), Stream.of(FALSE_EASTING, FALSE_NORTHING))
                .toList();
        if (numbers.size() != order.size()) {
            throw new IllegalArgumentException("The projection has other parameters.");
        }
        Conversion conversion = Conversion.of(method);
        for (int i = 0; i < order.size(); i++) {
            conversion = conversion.with(order.get(i), numbers.get(i));
        }
        return conversion;
    }

    /** A foot is the US survey foot, and a number is the units in a metre. */
    private static double lengthOf(String unit) {
        return switch (unit) {
            case "" -> 1;
            case "FEET" -> LengthUnit.US_SURVEY_FOOT.metres();
            default -> LengthUnit.named(unit).map(LengthUnit::metres).orElseGet(() -> 1 / Double.parseDouble(unit));
        };
    }
}
