package org.geoshepard.io.crs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.datum.DefaultEngineeringDatum;

/** Decodes CRS identifiers and definitions. In files and on the command line, easting or longitude always comes first. */
public final class CrsText {

    private static final Pattern EPSG = Pattern.compile("(?i)(?:.*EPSG.*[:/#])?(\\d{1,9})");

    /** What precedes or separates the parts of a compound CRS: in a sum of codes, in a URN and in a URL. */
    private static final Pattern SEPARATOR =
            Pattern.compile("(?i)\\+|(^urn:ogc:def:crs)?,\\s*crs:|(^http.*/crs-compound\\?|&)\\d=");

    private CrsText() {}

    /**
     * The CRS that a user gives: a code, a sum such as {@code EPSG:26911+6360}, a URN or well-known text. It may be compound,
     * or only vertical. {@code input} names the source of the text in messages.
     */
    public static CoordinateReferenceSystem decode(String input, String text) {
        return parse(input, text.strip())
                .orElseThrow(() -> new BadInputException(
                        "%s: unknown CRS \"%.80s\". Give a code such as EPSG:32611, or well-known text.", input, text));
    }

    /** The CRS that a file declares. Text that cannot be decoded gives an {@link UnsupportedCrs}, for sourceCRS to override. */
    public static CoordinateReferenceSystem read(String input, String text) {
        CoordinateReferenceSystem crs = parse(input, text.strip())
                .orElseGet(() -> text.strip().matches("(EPSG:)?\\d{1,9}")
                        ? EpsgCodes.declared(Integer.parseInt(text.replaceAll("\\D", "")))
                        : UnsupportedCrs.unreadable(text));
        return crs instanceof VerticalCRS ? VerticalCrs.combine(localIn(1), crs) : crs;
    }

    private static Optional<CoordinateReferenceSystem> parse(String input, String text) {
        try {
            if (ArcInfoReader.recognises(text)) {
                return Optional.of(RecentDefinitions.get(text, () -> ArcInfoReader.read(text)));
            }
            if (text.contains("[")) {
                return Optional.of(RecentDefinitions.get(text, () -> WktReader.read(input, text)));
            }
            List<String> parts = SEPARATOR
                    .splitAsStream(text)
                    .map(String::strip)
                    .filter(part -> !part.isEmpty())
                    .toList();
            if (parts.size() != 2) {
                return identified(text);
            }
            return identified(parts.get(0))
                    .filter(first -> VerticalCrs.of(first).isEmpty())
                    .flatMap(first -> heights(parts.get(1)).map(second -> VerticalCrs.combine(first, second)));
        } catch (IllegalArgumentException | ArithmeticException e) {
            return Optional.empty();
        }
    }

    private static Optional<VerticalCRS> heights(String identifier) {
        Matcher epsg = EPSG.matcher(identifier);
        return epsg.matches()
                ? VerticalDefinition.ofEpsg(Integer.parseInt(epsg.group(1))).map(VerticalDefinition::create)
                : Optional.empty();
    }

    private static Optional<CoordinateReferenceSystem> identified(String identifier) {
        if (identifier.matches("(?i).*CRS:?84h?")) {
            return Optional.of(longitudeLatitude());
        }
        Matcher epsg = EPSG.matcher(identifier);
        if (epsg.matches() && !SEPARATOR.matcher(identifier).find()) {
            return EpsgCodes.find(Integer.parseInt(epsg.group(1)));
        }
        try {
            return Optional.of(CRS.decode(identifier, true));
        } catch (FactoryException e) {
            return Optional.empty();
        }
    }

    public static CoordinateReferenceSystem longitudeLatitude() {
        return Wgs84.geographic();
    }

    /** A plane that is not georeferenced, with coordinates in a unit of so many metres. */
    static CoordinateReferenceSystem localIn(double metres) {
        return metres == 1
                ? DefaultEngineeringCRS.GENERIC_2D
                : new DefaultEngineeringCRS(
                        "Local (" + LengthUnit.nameOf(metres) + ")",
                        DefaultEngineeringDatum.UNKNOWN,
                        ProjectedDefinition.Axes.EAST_NORTH.inUnit(metres));
    }

    /** Whether it says no more than is assumed of data without a CRS, so that the formats write none. */
    public static boolean isLocal(CoordinateReferenceSystem crs) {
        return Crs.isLocal(crs) && Crs.unitOf(crs) == 1 && verticalToWrite(crs).isEmpty();
    }

    /** The vertical part, unless it only states the unit that is assumed anyway, and would hide the horizontal code for that. */
    static Optional<VerticalCRS> verticalToWrite(CoordinateReferenceSystem crs) {
        return VerticalCrs.of(crs)
                // GeoTools gives a CRS in feet or of depths the code of the CRS that it is derived from.
                .map(vertical -> codeOf(vertical).isPresent()
                        ? VerticalDefinition.of(vertical).toCrs()
                        : vertical)
                .filter(vertical -> VerticalCrs.hasKnownDatum(vertical)
                        || VerticalCrs.isDepth(vertical)
                        || !LengthUnit.areEqual(Crs.unitOf(vertical), Crs.heightUnit(VerticalCrs.without(crs))));
    }

    /** The EPSG code among the identifiers of a CRS or datum. */
    public static OptionalInt codeOf(IdentifiedObject object) {
        if (object instanceof CompoundCRS crs && verticalToWrite(crs).isEmpty()) {
            return codeOf(VerticalCrs.without(crs));
        }
        return object.getIdentifiers().stream()
                .map(Object::toString)
                .filter(name -> name.matches("EPSG:\\d{1,9}"))
                .mapToInt(name -> Integer.parseInt(name.substring("EPSG:".length())))
                .findFirst();
    }

    /** The URN of a CRS that has a code, or whose parts do, and otherwise its well-known text. GDAL reads both. */
    public static String urnOf(CoordinateReferenceSystem crs) {
        OptionalInt code = codeOf(crs);
        if (code.isPresent()) {
            return "urn:ogc:def:crs:EPSG::" + code.getAsInt();
        }
        OptionalInt horizontal = codeOf(VerticalCrs.without(crs));
        OptionalInt vertical = verticalToWrite(crs).map(CrsText::codeOf).orElse(OptionalInt.empty());
        return horizontal.isPresent() && vertical.isPresent()
                ? "urn:ogc:def:crs,crs:EPSG::" + horizontal.getAsInt() + ",crs:EPSG::" + vertical.getAsInt()
                : WellKnownText.of(crs);
    }
}
