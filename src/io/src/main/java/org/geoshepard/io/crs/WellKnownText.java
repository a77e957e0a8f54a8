package org.geoshepard.io.crs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.UnsupportedCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;

/** Writes version 1 of well-known text, in the dialect of GDAL. That of GeoTools differs in names, units and axes. */
public final class WellKnownText {

    private static final int ORTHOMETRIC = 2005;

    /**
     * PROJ fails to transform a projected CRS whose base has a code that it does not know, and PROJ 9.1 knows few from this one on.
     * Without the code it uses the definition.
     */
    private static final int FIRST_RECENT_CODE = 10_000;

    private WellKnownText() {}

    /** On a single line, with any vertical part. An {@link UnsupportedCrs} has the definition that it was read from. */
    public static String of(CoordinateReferenceSystem crs) {
        CoordinateReferenceSystem horizontal = Crs.horizontal(crs);
        String text = horizontal instanceof UnsupportedCrs kept
                ? textOf(kept)
                : horizontalOf(horizontal).toString();
        return CrsText.verticalToWrite(crs)
                .filter(vertical -> text.matches("(?s)(PROJCS|GEOGCS|LOCAL_CS)\\[.*]"))
                .map(vertical -> new Wkt(
                                "COMPD_CS",
                                List.of('"' + crs.getName().getCode().replace('"', ' ') + '"', text),
                                List.of(of(VerticalDefinition.of(vertical))))
                        .withCode(CrsText.codeOf(crs))
                        .toString())
                .orElse(text);
    }

    /** GDAL reads no version 2 from a .prj file. Of a code that is not in the database, only the code can be written. */
    private static String textOf(UnsupportedCrs crs) {
        if (crs.definition().isEmpty()) {
            return Wkt.of("PROJCS", crs.getName().getCode())
                    .withCode(CrsText.codeOf(crs))
                    .toString();
        }
        return ProjectedDefinition.find(crs)
                .filter(version2 -> !crs.definition().startsWith("PROJCS"))
                .map(known -> of(known).toString())
                .orElse(crs.definition());
    }

    private static Wkt horizontalOf(CoordinateReferenceSystem crs) {
        if (crs instanceof ProjectedCRS projected) {
            return of(ProjectedDefinition.of(projected));
        }
        return crs instanceof GeographicCRS geographic
                ? of(GeographicDefinition.of(geographic))
                : Wkt.of("LOCAL_CS", "Local", unitOf(Crs.unitOf(crs)));
    }

    /** Without axes, since GDAL drops the code of a CRS with longitude first. */
    private static Wkt of(GeographicDefinition crs) {
        return of(crs, false);
    }

    private static Wkt of(GeographicDefinition crs, boolean isBase) {
        Wkt ellipsoid = Wkt.of("SPHEROID", crs.ellipsoid().name(), crs.semiMajorAxis(), crs.inverseFlattening())
                .withCode(crs.ellipsoid().code());
        Wkt datum = Wkt.of("DATUM", crs.datum().name(), ellipsoid)
                .with(
                        crs.toWgs84().isEmpty()
                                ? Stream.empty()
                                : Stream.of(Wkt.of("TOWGS84", crs.toWgs84().toArray())))
                .withCode(crs.datum().code());
        String unit = crs.unit() == 1 ? "degree" : crs.unit() == 0.9 ? "grad" : "unnamed";
        return Wkt.of(
                        "GEOGCS",
                        crs.label().name(),
                        datum,
                        Wkt.of("PRIMEM", crs.primeMeridianName(), crs.primeMeridian()),
                        Wkt.of("UNIT", unit, Math.toRadians(crs.unit())))
                .withCode(crs.label().code().stream()
                        .filter(code -> code < FIRST_RECENT_CODE || !isBase)
                        .findAny());
    }

    static Wkt of(ProjectedDefinition crs) {
        Conversion conversion = crs.conversion().forGdal();
        Map<String, Double> parameters = new LinkedHashMap<>();
        conversion
                .plainMethod()
                .ifPresentOrElse(
                        method -> method.parameters()
                                .forEach(parameter ->
                                        parameters.put(method.nameOf(parameter), conversion.get(parameter))),
                        () -> parameters.putAll(conversion.parameters()));

        return Wkt.of(
                        "PROJCS",
                        crs.label().name(),
                        of(crs.base(), true),
                        Wkt.of(
                                "PROJECTION",
                                conversion
                                        .plainMethod()
                                        .map(ProjectionMethod::gdalName)
                                        .orElse(conversion.name())))
                .with(parameters.entrySet().stream()
                        .map(parameter -> Wkt.of(
                                "PARAMETER",
                                parameter.getKey(),
                                parameter.getValue()
                                        / ProjectionParameter.unitOf(
                                                parameter.getKey(), crs.base().unit(), crs.unit()))))
                .with(Stream.of(unitOf(crs.unit())))
                .with(axesOf(crs))
                .withCode(crs.label().code());
    }

    /** GDAL puts the easting first by itself, except in a polar CRS whose axes differ from those of its code. */
    private static Stream<Wkt> axesOf(ProjectedDefinition crs) {
        Conversion conversion = crs.conversion().forGdal();
        if (conversion.is(ProjectionMethod.POLAR_A)
                && crs.label().code().stream().anyMatch(EpsgDatabase::putsNorthingFirst)) {
            String direction = conversion.get(ProjectionParameter.LATITUDE) > 0 ? "SOUTH" : "NORTH";
            return Stream.of(axisOf("Northing", direction), axisOf("Easting", direction));
        }
        return switch (crs.axes()) {
            case EAST_NORTH -> Stream.empty();
            case WEST_SOUTH -> Stream.of(axisOf("Westing", "WEST"), axisOf("Southing", "SOUTH"));
            case SOUTH_WEST -> Stream.of(axisOf("Southing", "SOUTH"), axisOf("Westing", "WEST"));
        };
    }

    private static Wkt of(VerticalDefinition crs) {
        return Wkt.of(
                        "VERT_CS",
                        crs.label().name(),
                        Wkt.of("VERT_DATUM", crs.datum().name(), ORTHOMETRIC)
                                .withCode(crs.datum().code()),
                        unitOf(crs.unit()),
                        crs.isDepth() ? axisOf("Depth", "DOWN") : axisOf("Gravity-related height", "UP"))
                .withCode(crs.label().code());
    }

    private static Wkt axisOf(String name, String direction) {
        return new Wkt("AXIS", List.of('"' + name + '"', direction), List.of());
    }

    private static Wkt unitOf(double metres) {
        return Wkt.of("UNIT", LengthUnit.nameOf(metres), metres).withCode(LengthUnit.codeOf(metres));
    }
}
