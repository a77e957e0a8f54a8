package org.geoshepard.io.raster;

import java.util.Optional;
import java.util.regex.Pattern;
import org.geoshepard.io.file.Source;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.LengthUnit;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;

/** Interprets the unit of a band, which is free text, as the unit of heights. */
final class BandUnit {

    /** Programs write "ft" for the US survey foot too, which is longer by two parts in a million. */
    private static final double SAME_UNIT_TOLERANCE = 1e-5;

    /** Text that mentions a length other than the metre, and is not a rate. */
    private static final Pattern MAY_BE_A_LENGTH =
            Pattern.compile("(?i)[^/]*\\b(ft|foot|feet|[cdk]m|(deci|centi|kilo)met\\w*|inch\\w*|fathoms?)\\b[^/]*");

    /** What may follow a unit to say what heights are measured from, as in "m a.s.l." or "feet (NAVD88)". */
    private static final Pattern REFERENCE =
            Pattern.compile("(?i)[\\s_,(](above[\\s_]|a\\.?(m\\.?)?s\\.?l\\b|msl\\b|navd|ngvd|egm)[^/]*$");

    private BandUnit() {}

    /** As in GDAL, the unit of the band overrides that of a vertical CRS. */
    static CoordinateReferenceSystem applyTo(CoordinateReferenceSystem crs, String name, Source source) {
        if (name.isEmpty()) {
            return crs;
        }
        Optional<LengthUnit> unit = LengthUnit.named(REFERENCE.matcher(name).replaceFirst(""));
        Optional<VerticalCRS> vertical = VerticalCrs.of(crs);
        if (unit.isEmpty()) {
            if (vertical.isEmpty() && MAY_BE_A_LENGTH.matcher(name).matches()) {
                source.warn(
                        "The unit of %s, \"%.60s\", is not recognised and is ignored. If the values are heights, give zFactor where it applies.",
                        source.path(), name);
            }
            return crs;
        }
        double metres = unit.get().metres();
        if (vertical.isEmpty()) {
            return VerticalCrs.combine(crs, VerticalCrs.inUnit(metres));
        }
        double declared = Crs.unitOf(vertical.get());
        if (Math.abs(metres / declared - 1) < SAME_UNIT_TOLERANCE) {
            return crs;
        }
        source.warn(
                "The unit of %s is %s in its band, but %s in its vertical CRS. That of the band is used.",
                source.path(), unit.get().title(), LengthUnit.nameOf(declared));
        return VerticalCrs.combine(crs, VerticalCrs.inUnit(vertical.get(), metres));
    }
}
