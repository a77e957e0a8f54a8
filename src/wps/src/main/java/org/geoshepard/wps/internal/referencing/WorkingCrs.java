package org.geoshepard.wps.internal.referencing;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Space;
import org.geoshepard.core.surface.Zones;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The space in which a survey is fitted, so that distances are metres on the ground whatever its CRS. That is the map
 * itself where the map is true to scale, and otherwise the sphere.
 *
 * @param crs the system in which the space is laid out
 * @param toSpace turns coordinates of that system into those of the space
 */
public record WorkingCrs(Space space, CoordinateReferenceSystem crs, Locator toSpace) {

    public enum Kind {
        PLANE,
        SPHERE,
        VOLUME
    }

    /** How far off its scale a map may be. National grids and UTM pass, and Web Mercator does only near the equator. */
    private static final double SCALE_TOLERANCE = 0.02;

    /** The step, in metres, over which a map's scale is measured. */
    private static final double STEP = 100;

    /** The ground under an extent, of a given kind or, for null, of the kind that is true to scale. */
    public static WorkingCrs under(ReferencedEnvelope extent, @Nullable Kind kind) {
        CoordinateReferenceSystem crs = extent.getCoordinateReferenceSystem();
        if (kind == Kind.VOLUME) {
            WorkingCrs level = under(extent, null).flattenedIfSmall(extent);
            return new WorkingCrs(level.space.withHeights(), level.crs, level.toSpace);
        }
        if (crs instanceof GeographicCRS geographic) {
            return kind == Kind.PLANE ? flattened(geographic, extent.centre()) : sphere(geographic);
        }
        if (crs instanceof ProjectedCRS projected
                && (kind == null ? isDistorted(projected, extent) : kind == Kind.SPHERE)) {
            return sphere((GeographicCRS) Crs.eastFirst(projected.getBaseCRS()));
        }
        return new WorkingCrs(Space.PLANE, crs, scaling(Crs.unitOf(crs), Crs.unitOf(crs)));
    }

    /** A plane in place of a sphere where that is true to scale, as layers that are level are then also straight. */
    private WorkingCrs flattenedIfSmall(ReferencedEnvelope extent) {
        if (!(crs instanceof GeographicCRS globe)) {
            return this;
        }
        Envelope angles = Reprojection.of(extent, globe);
        if (angles.isNull() || angles.getWidth() > Crs.fullTurn(globe) / 4) {
            return this;
        }
        double radians = Math.toRadians(Crs.unitOf(globe));
        double parallel = Math.cos(angles.centre().y * radians);
        boolean isTrue = DoubleStream.of(angles.getMinY(), angles.getMaxY())
                .allMatch(latitude -> Math.abs(Math.cos(latitude * radians) / parallel - 1) <= SCALE_TOLERANCE);
        return isTrue ? flattened(globe, angles.centre()) : this;
    }

    private static WorkingCrs sphere(GeographicCRS crs) {
        return new WorkingCrs(Space.sphere(radiusOf(crs)), crs, scaling(Crs.unitOf(crs), Crs.unitOf(crs)));
    }

    /** Longitude and latitude as a plane that is true to scale at a centre. */
    private static WorkingCrs flattened(GeographicCRS crs, Coordinate centre) {
        double radians = Math.toRadians(Crs.unitOf(crs));
        double metres = radiusOf(crs) * radians;
        double turn = Crs.fullTurn(crs);
        Locator wrapping = (x, y) -> Arrays.setAll(x, i -> Crs.wrap(x[i], centre.x - turn / 2, turn));
        return new WorkingCrs(
                Space.PLANE, crs, wrapping.andThen(scaling(metres * Math.cos(centre.y * radians), metres)));
    }

    private static Locator scaling(double east, double north) {
        return east == 1 && north == 1
                ? Locator.IDENTITY
                : (x, y) -> {
                    Arrays.setAll(x, i -> x[i] * east);
                    Arrays.setAll(y, i -> y[i] * north);
                };
    }

    /** Turns coordinates of an east-first CRS into those of the space. */
    public Locator from(CoordinateReferenceSystem source) {
        return Reprojection.between(source, crs).andThen(toSpace);
    }

    /** All longitudes and latitudes of a sphere. */
    public ReferencedEnvelope globe() {
        double turn = Crs.fullTurn(crs);
        return new ReferencedEnvelope(-turn / 2, turn / 2, -turn / 4, turn / 4, crs);
    }

    /** A zone's area in square metres, on the ellipsoid for which a sphere stands. */
    public double areaOf(Zones zones, int zone) {
        Ellipsoid ellipsoid = ((GeographicCRS) crs).getDatum().getEllipsoid();
        double flattening = 1 - ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis();
        return zones.area(zone, Crs.radiusOf(ellipsoid), flattening);
    }

    /** The mean radius of the ellipsoid, in metres. */
    private static double radiusOf(GeographicCRS crs) {
        Ellipsoid ellipsoid = crs.getDatum().getEllipsoid();
        double radius = (2 * ellipsoid.getSemiMajorAxis() + ellipsoid.getSemiMinorAxis()) / 3;
        return radius * (Crs.radiusOf(ellipsoid) / ellipsoid.getSemiMajorAxis());
    }

    /** Measures the scale both ways at the extent's corners, sides and centre, where the projection reaches them. */
    private static boolean isDistorted(ProjectedCRS crs, Envelope extent) {
        double step = STEP / Crs.unitOf(crs);
        for (double x : new double[] {extent.getMinX(), extent.centre().x, extent.getMaxX()}) {
            for (double y : new double[] {extent.getMinY(), extent.centre().y, extent.getMaxY()}) {
                if (Math.abs(groundLength(crs, x, y, x + step, y) / STEP - 1) > SCALE_TOLERANCE
                        || Math.abs(groundLength(crs, x, y, x, y + step) / STEP - 1) > SCALE_TOLERANCE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The length of a short line on the map, by the haversine formula, or NaN if it is off the map. */
    private static double groundLength(ProjectedCRS crs, double... ends) {
        double[] angles = new double[4];
        try {
            crs.getConversionFromBase().getMathTransform().inverse().transform(ends, 0, angles, 0, 2);
        } catch (TransformException e) {
            return Double.NaN;
        }
        GeographicCRS base = crs.getBaseCRS();
        double unit = Math.toRadians(Crs.unitOf(base));
        int lon = Crs.isNorthFirst(base) ? 1 : 0;
        int lat = 1 - lon;
        double across = Math.sin(unit * (angles[2 + lon] - angles[lon]) / 2);
        double along = Math.sin(unit * (angles[2 + lat] - angles[lat]) / 2);
        double narrowing = Math.cos(unit * angles[lat]) * Math.cos(unit * angles[2 + lat]);
        return 2 * radiusOf(base) * Math.sqrt(along * along + narrowing * across * across);
    }
}
