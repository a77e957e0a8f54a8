package org.geoshepard.wps.internal.referencing;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.measure.Quantity;
import javax.measure.Unit;
import javax.measure.quantity.Angle;
import org.geoshepard.core.BadInputException;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.EngineeringCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.datum.Datum;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.operation.transform.AffineTransform2D;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Coordinate reference systems. Every CRS is normalised to east-first axis order on input, and stays so. */
public final class Crs {

    /** The length of a degree of latitude, near enough for tolerances. */
    static final double METRES_PER_DEGREE = 111_200;

    private Crs() {}

    /** Longitude and latitude, under their EPSG code so that a result in them can be published. */
    public static CoordinateReferenceSystem wgs84() {
        try {
            return CRS.decode("EPSG:4326", true);
        } catch (FactoryException e) {
            return DefaultGeographicCRS.WGS84;
        }
    }

    /** Whether the CRS is only a plane, which cannot be placed on the Earth: a local one or an {@link UnsupportedCrs}. */
    public static boolean isEngineering(CoordinateReferenceSystem crs) {
        return VerticalCrs.without(crs) instanceof EngineeringCRS;
    }

    /** Whether no horizontal CRS is declared at all. A layer without a CRS gets such a one. */
    public static boolean isLocal(@Nullable CoordinateReferenceSystem crs) {
        return crs == null || (isEngineering(crs) && !UnsupportedCrs.is(crs));
    }

    /** A southing that comes first, as in the Czech grid, stays first, because it does so in files too. */
    public static boolean isNorthFirst(@Nullable CoordinateReferenceSystem crs) {
        return crs != null
                && CRS.getAxisOrder(horizontal(crs)) == CRS.AxisOrder.NORTH_EAST
                && !horizontal(crs)
                        .getCoordinateSystem()
                        .getAxis(0)
                        .getDirection()
                        .equals(AxisDirection.SOUTH);
    }

    /** The horizontal component in east-first axis order, or an engineering CRS for null. */
    public static CoordinateReferenceSystem eastFirst(@Nullable CoordinateReferenceSystem given) {
        if (given == null) {
            return DefaultEngineeringCRS.GENERIC_2D;
        }
        CoordinateReferenceSystem crs = horizontal(given);
        if (!isNorthFirst(crs)) {
            return crs;
        }
        try {
            for (ReferenceIdentifier identifier : crs.getIdentifiers()) {
                CoordinateReferenceSystem decoded = CRS.decode(identifier.toString(), true);
                if (!isNorthFirst(decoded)) {
                    return horizontal(decoded);
                }
            }
            return swapped(crs);
        } catch (FactoryException e) {
            return swapped(crs);
        }
    }

    /** The two horizontal dimensions of a CRS, in the same axis order. */
    public static CoordinateReferenceSystem horizontal(CoordinateReferenceSystem crs) {
        CoordinateReferenceSystem first = VerticalCrs.without(crs);
        CoordinateReferenceSystem horizontal = isEngineering(first) ? first : CRS.getHorizontalCRS(first);
        if (!(horizontal instanceof GeographicCRS
                || horizontal instanceof ProjectedCRS
                || horizontal instanceof EngineeringCRS)) {
            throw new BadInputException(
                    "CRS %s has no horizontal component. Give a projected or geographic CRS.", nameOf(crs));
        }
        return horizontal;
    }

    /** The longitudes and latitudes on which a projected or geographic CRS is based. */
    public static GeographicCRS geographicOf(CoordinateReferenceSystem crs) {
        CoordinateReferenceSystem horizontal = horizontal(crs);
        return (GeographicCRS)
                eastFirst(horizontal instanceof ProjectedCRS projected ? projected.getBaseCRS() : horizontal);
    }

    /** The longitude at the origin or centre of a projection, in degrees from its prime meridian. */
    public static double centralMeridianOf(ProjectedCRS crs) {
        return crs.getConversionFromBase().getParameterValues().values().stream()
                .filter(parameter ->
                        parameter.getDescriptor().getName().getCode().matches("(?i)central_meridian|longitude.*"))
                .mapToDouble(
                        parameter -> ((ParameterValue<?>) parameter).getValue() instanceof Double angle ? angle : 0)
                .findFirst()
                .orElse(0);
    }

    /** By code if both have one, and otherwise by name. */
    static boolean isSameDatum(Datum one, Datum other) {
        return (one.getIdentifiers().isEmpty() || other.getIdentifiers().isEmpty())
                ? CRS.equalsIgnoreMetadata(one, other)
                : nameOf(one).equals(nameOf(other));
    }

    private static CoordinateReferenceSystem swapped(CoordinateReferenceSystem crs) {
        String name = crs.getName().getCode();
        CoordinateSystem axes = crs.getCoordinateSystem();
        if (crs instanceof ProjectedCRS projected) {
            MathTransform projection = ConcatenatedTransform.create(
                    projected.getConversionFromBase().getMathTransform(), new AffineTransform2D(0, 1, 1, 0, 0, 0));
            return new DefaultProjectedCRS(
                    Map.of("name", name),
                    projected.getConversionFromBase(),
                    projected.getBaseCRS(),
                    projection,
                    new DefaultCartesianCS(name, axes.getAxis(1), axes.getAxis(0)));
        }
        return new DefaultGeographicCRS(
                name,
                ((GeographicCRS) crs).getDatum(),
                new DefaultEllipsoidalCS(name, axes.getAxis(1), axes.getAxis(0)));
    }

    /** The box in east-first order. One without a CRS is taken to be in that order already, in the fallback. */
    public static ReferencedEnvelope eastFirst(ReferencedEnvelope box, CoordinateReferenceSystem fallback) {
        CoordinateReferenceSystem declared = box.getCoordinateReferenceSystem();
        CoordinateReferenceSystem crs = declared == null ? fallback : eastFirst(declared);
        return isNorthFirst(declared)
                ? new ReferencedEnvelope(box.getMinY(), box.getMaxY(), box.getMinX(), box.getMaxX(), crs)
                : new ReferencedEnvelope(box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY(), crs);
    }

    /** The extent of some points. Longitudes on both sides of the antimeridian, or of 0 and 360, give a box across it. */
    public static ReferencedEnvelope extentOf(double[] x, double[] y, CoordinateReferenceSystem crs) {
        Envelope extent = new Envelope();
        for (int i = 0; i < x.length; i++) {
            extent.expandToInclude(x[i], y[i]);
        }
        double period = longitudePeriod(crs);
        if (extent.getWidth() > period / 2 && extent.getHeight() <= period / 2) {
            for (double west : new double[] {-period / 2, 0}) {
                Envelope wrapped = new Envelope();
                for (int i = 0; i < x.length; i++) {
                    wrapped.expandToInclude(wrap(x[i], west, period), y[i]);
                }
                extent = wrapped.getWidth() <= period / 2 ? wrapped : extent;
            }
        }
        return new ReferencedEnvelope(extent, crs);
    }

    /** The period of x: 360 in degrees of longitude, and infinite in a projected CRS. */
    public static double longitudePeriod(CoordinateReferenceSystem crs) {
        return VerticalCrs.without(crs) instanceof GeographicCRS ? 360 / unitOf(crs) : Double.POSITIVE_INFINITY;
    }

    /** The equivalent x within one period east of {@code west}. */
    public static double wrap(double x, double west, double period) {
        return Double.isInfinite(period) ? x : x - period * Math.floor((x - west) / period);
    }

    /** The unit of the coordinates, in degrees or in metres. */
    public static double unitOf(CoordinateReferenceSystem crs) {
        Unit<?> unit = crs.getCoordinateSystem().getAxis(0).getUnit();
        double inSystemUnits = systemUnitsIn(unit);
        if (!(VerticalCrs.without(crs) instanceof GeographicCRS)) {
            return inSystemUnits;
        }
        double degrees = Math.toDegrees(inSystemUnits);
        return Math.abs(degrees - 1) < 1e-9 ? 1 : degrees;
    }

    /** Metres per unit of height: the declared unit, or else the horizontal one, or the metre in a geographic CRS. */
    public static double heightUnit(CoordinateReferenceSystem crs) {
        return VerticalCrs.unitOf(crs)
                .orElseGet(() -> VerticalCrs.without(crs) instanceof GeographicCRS ? 1 : unitOf(crs));
    }

    /** In degrees east of Greenwich. */
    public static double longitudeOf(PrimeMeridian meridian) {
        // The unit may be DD.MMSS, which no factor converts.
        Unit<Angle> unit = meridian.getAngularUnit();
        return Math.toDegrees(unit.getConverterTo(unit.getSystemUnit()).convert(meridian.getGreenwichLongitude()));
    }

    /** The equatorial radius, in metres. */
    public static double radiusOf(Ellipsoid ellipsoid) {
        return ellipsoid.getSemiMajorAxis() * systemUnitsIn(ellipsoid.getAxisUnit());
    }

    /** The size of a unit in metres or radians. */
    public static <Q extends Quantity<Q>> double systemUnitsIn(Unit<Q> unit) {
        return unit.getConverterTo(unit.getSystemUnit()).convert(1.0);
    }

    /** The code, or else the name. A compound CRS without a code has those of its parts, as in {@code EPSG:26911+6360}. */
    public static String nameOf(IdentifiedObject crs) {
        if (crs instanceof CompoundCRS compound && compound.getIdentifiers().isEmpty()) {
            return compound.getCoordinateReferenceSystems().stream()
                    .map(Crs::nameOf)
                    .collect(Collectors.joining(" + "))
                    .replaceFirst("^(EPSG:\\d+) \\+ EPSG:", "$1+");
        }
        return crs.getIdentifiers().stream()
                .findFirst()
                .map(Object::toString)
                .orElse(crs.getName().getCode());
    }

    public static String describeWithCrs(ReferencedEnvelope box) {
        return describe(box) + " in " + nameOf(box.getCoordinateReferenceSystem());
    }

    public static String describe(Envelope box) {
        return Stream.of(box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY())
                .map(edge -> Double.isFinite(edge)
                        ? BigDecimal.valueOf(edge)
                                .round(new MathContext(8))
                                .stripTrailingZeros()
                                .toPlainString()
                        : edge.toString())
                .collect(Collectors.joining(","));
    }
}
