package org.geoshepard.wps.internal.referencing;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.CRS;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.crs.DefaultVerticalCRS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.geotools.referencing.cs.DefaultVerticalCS;
import org.geotools.referencing.datum.DefaultVerticalDatum;
import org.geotools.util.factory.GeoTools;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/**
 * Splits, combines and measures the vertical part of a CRS. What is known of heights travels in one object, a compound CRS.
 * Heights are never converted from one vertical datum to another.
 */
public final class VerticalCrs {

    /** The name of the datum of heights of which only the unit is known, as in GDAL. */
    public static final String UNKNOWN_DATUM = "unknown";

    private VerticalCrs() {}

    /** The vertical part of a compound CRS, or a vertical CRS itself. */
    public static Optional<VerticalCRS> of(@Nullable CoordinateReferenceSystem crs) {
        if (crs instanceof CompoundCRS compound) {
            return compound.getCoordinateReferenceSystems().stream()
                    .flatMap(part -> of(part).stream())
                    .findFirst();
        }
        return crs instanceof VerticalCRS vertical ? Optional.of(vertical) : Optional.empty();
    }

    /**
     * The CRS without its vertical part, in the order of the coordinates. A server that forces x and y order keeps its data in
     * that order, but GeoTools fails to apply it to the compound CRSs of EPSG.
     */
    public static CoordinateReferenceSystem without(CoordinateReferenceSystem crs) {
        if (!(crs instanceof CompoundCRS compound)) {
            return crs;
        }
        CoordinateReferenceSystem horizontal =
                without(compound.getCoordinateReferenceSystems().get(0));
        boolean isForced = !compound.getIdentifiers().isEmpty()
                && (Boolean.getBoolean(GeoTools.FORCE_LONGITUDE_FIRST_AXIS_ORDER)
                        || Boolean.TRUE.equals(Hints.getSystemDefault(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER)));
        return isForced ? Crs.eastFirst(horizontal) : horizontal;
    }

    /** The horizontal part of one CRS with the vertical part of another. The first keeps its own if the other has none. */
    public static CoordinateReferenceSystem combine(
            CoordinateReferenceSystem crs, @Nullable CoordinateReferenceSystem heights) {
        Optional<VerticalCRS> vertical = of(heights);
        if (vertical.isEmpty() || vertical.equals(of(crs))) {
            return crs;
        }
        CoordinateReferenceSystem horizontal = Crs.horizontal(crs);
        String name = horizontal.getName().getCode() + " + "
                + vertical.get().getName().getCode();
        return new DefaultCompoundCRS(name, horizontal, vertical.get());
    }

    /** The vertical CRS with an EPSG code, if there is one. */
    public static Optional<VerticalCRS> withEpsgCode(String code) {
        try {
            // GeoTools gives a CRS in feet the code of its base CRS in metres, unless it has decoded that before.
            return of(CRS.decode("EPSG:" + code))
                    .map(crs -> new DefaultVerticalCRS(
                            Map.of(
                                    IdentifiedObject.NAME_KEY,
                                    crs.getName().getCode(),
                                    IdentifiedObject.IDENTIFIERS_KEY,
                                    new NamedIdentifier(Citations.EPSG, code)),
                            crs.getDatum(),
                            crs.getCoordinateSystem()));
        } catch (FactoryException e) {
            return Optional.empty();
        }
    }

    /** Heights of an unknown datum, in a unit of so many metres. */
    public static VerticalCRS inUnit(double metres) {
        String name = "height (" + LengthUnit.nameOf(metres) + ")";
        return create(
                Map.of(IdentifiedObject.NAME_KEY, name),
                Map.of(IdentifiedObject.NAME_KEY, UNKNOWN_DATUM),
                metres,
                false);
    }

    /** Heights of an unknown datum, if the name is that of a unit of length, such as {@code ft} or {@code US survey foot}. */
    public static Optional<VerticalCRS> inUnit(String name) {
        return LengthUnit.named(name).map(unit -> inUnit(unit.metres()));
    }

    /** The same datum and direction in a unit of so many metres. A CRS in another unit loses its code. */
    public static VerticalCRS inUnit(VerticalCRS crs, double metres) {
        if (LengthUnit.areEqual(Crs.unitOf(crs), metres)) {
            return crs;
        }
        String name =
                crs.getName().getCode().replaceFirst(" \\([^(]*\\)$", "") + " (" + LengthUnit.nameOf(metres) + ")";
        return new DefaultVerticalCRS(name, crs.getDatum(), axisOf(metres, isDepth(crs)));
    }

    /** The maps hold the name and identifiers of the CRS and of its datum. */
    public static VerticalCRS create(Map<String, ?> crs, Map<String, ?> datum, double metres, boolean isDepth) {
        return new DefaultVerticalCRS(
                crs, new DefaultVerticalDatum(datum, VerticalDatumType.GEOIDAL), axisOf(metres, isDepth));
    }

    private static DefaultVerticalCS axisOf(double metres, boolean isDepth) {
        return new DefaultVerticalCS(new DefaultCoordinateSystemAxis(
                isDepth ? "Depth" : "Gravity-related height",
                isDepth ? AxisDirection.DOWN : AxisDirection.UP,
                LengthUnit.toUnit(metres)));
    }

    /** Metres per unit of height, if the CRS declares one. {@link Crs#heightUnit} assumes one otherwise. */
    public static OptionalDouble unitOf(@Nullable CoordinateReferenceSystem crs) {
        return of(crs).stream().mapToDouble(Crs::unitOf).findFirst();
    }

    /** The name of the declared unit of height, as GDAL spells it. */
    public static Optional<String> unitNameOf(@Nullable CoordinateReferenceSystem crs) {
        return of(crs).map(vertical -> LengthUnit.nameOf(Crs.unitOf(vertical)));
    }

    /** Whether the vertical axis points down, so that a greater value is lower. */
    public static boolean isDepth(@Nullable CoordinateReferenceSystem crs) {
        return of(crs).filter(vertical ->
                        vertical.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.DOWN))
                .isPresent();
    }

    public static boolean hasKnownDatum(VerticalCRS crs) {
        return !crs.getDatum().getName().getCode().equalsIgnoreCase(UNKNOWN_DATUM);
    }

    /** Whether both CRSs name a vertical datum, and not the same one. */
    public static boolean haveDifferentDatums(
            @Nullable CoordinateReferenceSystem first, @Nullable CoordinateReferenceSystem second) {
        Optional<VerticalCRS> one = of(first).filter(VerticalCrs::hasKnownDatum);
        Optional<VerticalCRS> other = of(second).filter(VerticalCrs::hasKnownDatum);
        return one.isPresent()
                && other.isPresent()
                && !Crs.isSameDatum(one.get().getDatum(), other.get().getDatum());
    }

    /** For a process that takes a greater value to be higher, as aspect, hillshade and drainage do. */
    public static void warnOfDepths(String input, @Nullable CoordinateReferenceSystem crs, Job job) {
        of(crs).filter(VerticalCrs::isDepth)
                .ifPresent(depths -> job.warn(
                        "The CRS of %s declares depths (%s), which grow downwards, but its values are taken as heights. Unless they are heights, negate them first.",
                        input, Crs.nameOf(depths)));
    }
}
