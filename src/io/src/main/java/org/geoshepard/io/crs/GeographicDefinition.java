package org.geoshepard.io.crs;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.measure.Unit;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;

/**
 * A geographic CRS as a file spells it out, in any syntax.
 *
 * @param semiMajorAxis in metres
 * @param inverseFlattening 0 for a sphere
 * @param primeMeridian in degrees east of Greenwich
 * @param unit of the coordinates, in degrees
 * @param toWgs84 a datum shift of the file's own, as in TOWGS84; empty for none
 */
record GeographicDefinition(
        Label label,
        Label datum,
        Label ellipsoid,
        double semiMajorAxis,
        double inverseFlattening,
        double primeMeridian,
        double unit,
        List<Double> toWgs84) {

    /** In degrees east of Greenwich. */
    private static final double PARIS = 2.33722917;

    GeographicDefinition {
        if (!(semiMajorAxis > 0
                && (inverseFlattening == 0 || inverseFlattening > 1)
                && unit > 0
                && Math.abs(primeMeridian) <= 180)) {
            throw new IllegalArgumentException("The ellipsoid, prime meridian or angular unit is invalid.");
        }
        unit = Math.abs(unit - 1) < 1e-6 ? 1 : Math.abs(unit - 0.9) < 1e-6 ? 0.9 : unit;
    }

    static GeographicDefinition of(GeographicCRS crs) {
        GeodeticDatum datum = crs.getDatum();
        Ellipsoid ellipsoid = datum.getEllipsoid();
        Label label = Label.of(datum);
        // The shift of a datum with a code is for the reader to choose, by the place.
        List<Double> shift = label.code().isPresent() ? List.of() : shiftOf(datum);
        return new GeographicDefinition(
                Label.of(crs),
                label,
                Label.of(ellipsoid),
                Crs.radiusOf(ellipsoid),
                ellipsoid.isSphere() ? 0 : ellipsoid.getInverseFlattening(),
                Crs.longitudeOf(datum.getPrimeMeridian()),
                Crs.unitOf(crs),
                shift);
    }

    private static List<Double> shiftOf(GeodeticDatum datum) {
        BursaWolfParameters shift = datum instanceof DefaultGeodeticDatum known
                ? known.getBursaWolfParameters(DefaultGeodeticDatum.WGS84)
                : null;
        return shift == null
                ? List.of()
                : List.of(shift.dx, shift.dy, shift.dz, shift.ex, shift.ey, shift.ez, shift.ppm);
    }

    /** GDAL and ArcGIS write degrees, and others the unit of the CRS. That matters only for Paris, which is told by its value. */
    static double primeMeridianOf(double longitude) {
        return Math.abs(0.9 * longitude - PARIS) < 1e-6 ? PARIS : longitude;
    }

    /** Seven numbers, or none. */
    static List<Double> shiftOf(DoubleStream numbers) {
        double[] given = numbers.toArray();
        return given.length == 0
                ? List.of()
                : Arrays.stream(Arrays.copyOf(given, 7)).boxed().toList();
    }

    GeographicDefinition with(double otherUnit, List<Double> shift) {
        return new GeographicDefinition(
                label, datum, ellipsoid, semiMajorAxis, inverseFlattening, primeMeridian, otherUnit, shift);
    }

    /** Whether it has this ellipsoid and prime meridian, to a decimetre or so. */
    boolean fits(GeographicCRS crs) {
        GeographicDefinition other = of(crs);
        return Math.abs(semiMajorAxis - other.semiMajorAxis) < 0.2
                && Math.abs(semiMinorAxis() - other.semiMinorAxis()) < 0.2
                && Math.abs(primeMeridian - other.primeMeridian) < 1e-6;
    }

    private double semiMinorAxis() {
        return inverseFlattening == 0 ? semiMajorAxis : semiMajorAxis * (1 - 1 / inverseFlattening);
    }

    /** Whether the file gives a shift other than the usual one of this CRS, which its code would replace. */
    boolean overridesShiftOf(GeographicCRS crs) {
        List<Double> usual = shiftOf(crs.getDatum());
        return IntStream.range(0, toWgs84.size())
                .anyMatch(i -> Math.abs(toWgs84.get(i) - (usual.isEmpty() ? 0 : usual.get(i))) > 0.01);
    }

    /** The equivalent CRS of EPSG, or else one without a code. */
    GeographicCRS toCrs() {
        GeographicCRS known = EpsgSearch.geographic(this).orElse(null);
        if (known == null || overridesShiftOf(known)) {
            return create(known == null ? OptionalInt.empty() : label.code(), createDatum());
        }
        return Math.abs(Crs.unitOf(known) / unit - 1) < 1e-9 ? known : create(OptionalInt.empty(), known.getDatum());
    }

    /** As it is spelled out, without any code. */
    GeographicCRS toUnidentifiedCrs() {
        return create(OptionalInt.empty(), createDatum());
    }

    private GeographicCRS create(OptionalInt code, GeodeticDatum onDatum) {
        Unit<?> degree = DefaultCoordinateSystemAxis.LONGITUDE.getUnit();
        return new DefaultGeographicCRS(
                new Label(label.name(), code).properties(),
                onDatum,
                unit == 1
                        ? DefaultEllipsoidalCS.GEODETIC_2D
                        : DefaultEllipsoidalCS.GEODETIC_2D.usingUnit(degree.multiply(unit)));
    }

    private GeodeticDatum createDatum() {
        // GeoTools takes datums of one name to be the same, and would skip the shift between them.
        String name =
                toWgs84.isEmpty() || datum.name().endsWith("(TOWGS84)") ? datum.name() : datum.name() + " (TOWGS84)";
        Map<String, Object> properties = new Label(name).properties();
        if (!toWgs84.isEmpty()) {
            BursaWolfParameters shift = new BursaWolfParameters(DefaultGeodeticDatum.WGS84);
            shift.dx = toWgs84.get(0);
            shift.dy = toWgs84.get(1);
            shift.dz = toWgs84.get(2);
            shift.ex = toWgs84.get(3);
            shift.ey = toWgs84.get(4);
            shift.ez = toWgs84.get(5);
            shift.ppm = toWgs84.get(6);
            properties.put(DefaultGeodeticDatum.BURSA_WOLF_KEY, shift);
        }
        return new DefaultGeodeticDatum(
                properties,
                DefaultEllipsoid.createFlattenedSphere(
                        ellipsoid.name(),
                        semiMajorAxis,
                        inverseFlattening == 0 ? Double.POSITIVE_INFINITY : inverseFlattening,
                        DefaultEllipsoid.WGS84.getAxisUnit()),
                primeMeridian == 0
                        ? DefaultPrimeMeridian.GREENWICH
                        : new DefaultPrimeMeridian(primeMeridianName(), primeMeridian));
    }

    /** GDAL knows the datum, and so its shift, only if the prime meridian has its name. */
    String primeMeridianName() {
        return primeMeridian == 0
                ? "Greenwich"
                : EpsgDatabase.primeMeridianAt(primeMeridian).orElse("unnamed");
    }
}
