package org.geoshepard.io.crs;

import java.util.Map;
import java.util.Optional;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.geotools.referencing.operation.DefiningConversion;
import org.geotools.referencing.operation.projection.TransverseMercator;

/**
 * WGS 84 and its UTM zones, with easting or longitude first. Constructing them directly saves the second that it takes to
 * open the EPSG database, or the half second that it takes to start GeoTools' WKT parser.
 */
final class Wgs84 {
    private static final int GEOGRAPHIC = 4326;

    /** GDAL assigns this 3D CRS to any longitudes and latitudes with a z. Only its horizontal part is used. */
    private static final int GEOGRAPHIC_3D = 4979;

    private static final int NORTHERN_ZONES = 32600;
    private static final int SOUTHERN_ZONES = 32700;

    /** Reaches the projection's constructor without a factory, which would load every other projection too. */
    private static final class Projections extends TransverseMercator.Provider {
        MathTransform of(ParameterValueGroup values) {
            return createMathTransform(values);
        }
    }

    private Wgs84() {}

    static Optional<CoordinateReferenceSystem> ofEpsg(int code) {
        if (code == GEOGRAPHIC || code == GEOGRAPHIC_3D) {
            return Optional.of(geographic());
        }
        int zone = code % 100;
        boolean isUtm = (code - zone == NORTHERN_ZONES || code - zone == SOUTHERN_ZONES) && zone >= 1 && zone <= 60;
        return isUtm ? Optional.of(utm(code, zone, code > SOUTHERN_ZONES)) : Optional.empty();
    }

    /** The zone that a definition on WGS 84 spells out, if it does. */
    static Optional<CoordinateReferenceSystem> utmZoneOf(ProjectedDefinition crs) {
        int zone = (int) Math.round((crs.conversion().get(ProjectionParameter.LONGITUDE) + 183) / 6);
        boolean isSouth = crs.conversion().get(ProjectionParameter.FALSE_NORTHING) > 0;
        boolean isUtm = zone >= 1
                && zone <= 60
                && crs.unit() == 1
                && crs.axes() == ProjectedDefinition.Axes.EAST_NORTH
                && crs.conversion().isSameAs(Conversion.utm(zone, isSouth));
        return isUtm ? ofEpsg((isSouth ? SOUTHERN_ZONES : NORTHERN_ZONES) + zone) : Optional.empty();
    }

    static GeographicCRS geographic() {
        DefaultGeodeticDatum datum = new DefaultGeodeticDatum(
                named("World Geodetic System 1984", 6326), DefaultEllipsoid.WGS84, DefaultPrimeMeridian.GREENWICH);
        return new DefaultGeographicCRS(named("WGS 84", GEOGRAPHIC), datum, DefaultEllipsoidalCS.GEODETIC_2D);
    }

    private static ProjectedCRS utm(int code, int zone, boolean isSouth) {
        TransverseMercator.Provider method = new TransverseMercator.Provider();
        ParameterValueGroup values = method.getParameters().createValue();
        values.parameter("semi_major").setValue(DefaultEllipsoid.WGS84.getSemiMajorAxis());
        values.parameter("semi_minor").setValue(DefaultEllipsoid.WGS84.getSemiMinorAxis());
        values.parameter("central_meridian").setValue(6.0 * zone - 183);
        values.parameter("latitude_of_origin").setValue(0.0);
        values.parameter("scale_factor").setValue(0.9996);
        values.parameter("false_easting").setValue(500_000.0);
        values.parameter("false_northing").setValue(isSouth ? 10_000_000.0 : 0);
        String name = "UTM zone " + zone + (isSouth ? "S" : "N");
        return new DefaultProjectedCRS(
                named("WGS 84 / " + name, code),
                new DefiningConversion(Map.of(IdentifiedObject.NAME_KEY, name), method, values),
                geographic(),
                new Projections().of(values),
                DefaultCartesianCS.PROJECTED);
    }

    private static Map<String, Object> named(String name, int code) {
        return new Label(name, code).properties();
    }
}
