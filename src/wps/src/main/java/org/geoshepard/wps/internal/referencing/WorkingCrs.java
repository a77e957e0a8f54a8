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
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/**
 * The space in which a surface is fitted, so that distances are ground distances in metres whatever the CRS of the data.
 * It is the plane of the projection where that is true to scale, and otherwise the sphere.
 *
 * @param crs the CRS on which the space is based
 * @param toSpace converts coordinates of that CRS to those of the space
 */
public record WorkingCrs(Space space, CoordinateReferenceSystem crs, Locator toSpace, Locator fromSpace) {

    /** For a space whose coordinates differ from those of the CRS only in their unit. */
    public WorkingCrs(Space space, CoordinateReferenceSystem crs, Locator toSpace) {
        this(space, crs, toSpace, scaling(1 / Crs.unitOf(crs), 1 / Crs.unitOf(crs)));
    }

    public enum Kind {
        PLANE,
        SPHERE,
        VOLUME
    }

    /** The largest scale error of a projection that is used as it is. National grids and UTM pass, and Web Mercator does only near the equator. */
    private static final double SCALE_TOLERANCE = 0.02;

    /** The step, in metres, over which the scale factor is measured. */
    private static final double STEP = 100;

    /** The plane if the CRS of the extent is true to scale there, and otherwise the sphere. */
    public static WorkingCrs forExtent(ReferencedEnvelope extent) {
        CoordinateReferenceSystem crs = extent.getCoordinateReferenceSystem();
        boolean needsSphere = crs instanceof GeographicCRS
                || (crs instanceof ProjectedCRS projected && isDistorted(projected, extent));
        return forExtent(extent, needsSphere ? Kind.SPHERE : Kind.PLANE);
    }

    public static WorkingCrs forExtent(ReferencedEnvelope extent, Kind kind) {
        CoordinateReferenceSystem crs = extent.getCoordinateReferenceSystem();
        if (kind == Kind.VOLUME) {
            WorkingCrs horizontal = forExtent(extent).planarIfSmall(extent);
            return new WorkingCrs(
                    horizontal.space.withHeights(), horizontal.crs, horizontal.toSpace, horizontal.fromSpace);
        }
        if (crs instanceof GeographicCRS geographic) {
            return kind == Kind.PLANE ? equirectangular(geographic, extent.centre()) : sphere(geographic);
        }
        if (crs instanceof ProjectedCRS projected && kind == Kind.SPHERE) {
            return sphere((GeographicCRS) Crs.eastFirst(projected.getBaseCRS()));
        }
        return new WorkingCrs(Space.PLANE, crs, scaling(Crs.unitOf(crs), Crs.unitOf(crs)));
    }

    /** Replaces a sphere by a plane where that is true to scale, so that horizontal strata are flat. */
    private WorkingCrs planarIfSmall(ReferencedEnvelope extent) {
        if (!(crs instanceof GeographicCRS globe)) {
            return this;
        }
        Envelope angles = Reprojection.envelopeOf(extent, globe);
        if (angles.isNull() || angles.getWidth() > Crs.longitudePeriod(globe) / 4) {
            return this;
        }
        double radians = Math.toRadians(Crs.unitOf(globe));
        double parallel = Math.cos(angles.centre().y * radians);
        boolean isTrueToScale = DoubleStream.of(angles.getMinY(), angles.getMaxY())
                .allMatch(latitude -> Math.abs(Math.cos(latitude * radians) / parallel - 1) <= SCALE_TOLERANCE);
        return isTrueToScale ? equirectangular(globe, angles.centre()) : this;
    }

    private static WorkingCrs sphere(GeographicCRS crs) {
        return new WorkingCrs(Space.sphere(radiusOf(crs)), crs, scaling(Crs.unitOf(crs), Crs.unitOf(crs)));
    }

    /** The equirectangular projection whose standard parallel passes through a centre. */
    private static WorkingCrs equirectangular(GeographicCRS crs, Coordinate centre) {
        double radians = Math.toRadians(Crs.unitOf(crs));
        double metres = radiusOf(crs) * radians;
        double period = Crs.longitudePeriod(crs);
        Locator wrapping = (x, y) -> Arrays.setAll(x, i -> Crs.wrap(x[i], centre.x - period / 2, period));
        double east = metres * Math.cos(centre.y * radians);
        return new WorkingCrs(Space.PLANE, crs, wrapping.andThen(scaling(east, metres)), scaling(1 / east, 1 / metres));
    }

    private static Locator scaling(double east, double north) {
        return east == 1 && north == 1
                ? Locator.IDENTITY
                : (x, y) -> {
                    Arrays.setAll(x, i -> x[i] * east);
                    Arrays.setAll(y, i -> y[i] * north);
                };
    }

    /** Converts coordinates of an east-first CRS to those of the space. */
    public Locator from(CoordinateReferenceSystem source) {
        return Reprojection.between(source, crs).andThen(toSpace);
    }

    /** The inverse of {@link #from}, except on a {@link TangentPlane}. */
    public Locator to(CoordinateReferenceSystem target) {
        return fromSpace.andThen(Reprojection.between(crs, target));
    }

    /** All longitudes and latitudes of a sphere. */
    public ReferencedEnvelope globe() {
        double period = Crs.longitudePeriod(crs);
        return new ReferencedEnvelope(-period / 2, period / 2, -period / 4, period / 4, crs);
    }

    /** A zone's area in square metres, on the ellipsoid that the sphere approximates. */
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

    /** Measures the scale along both axes, and along both diagonals for shear, at the extent's corners, sides and centre, where the projection is defined. */
    private static boolean isDistorted(ProjectedCRS crs, Envelope extent) {
        double step = STEP / Crs.unitOf(crs);
        double diagonal = step / Math.sqrt(2);
        for (double x : new double[] {extent.getMinX(), extent.centre().x, extent.getMaxX()}) {
            for (double y : new double[] {extent.getMinY(), extent.centre().y, extent.getMaxY()}) {
                if (Math.abs(groundLength(crs, x, y, x + step, y) / STEP - 1) > SCALE_TOLERANCE
                        || Math.abs(groundLength(crs, x, y, x, y + step) / STEP - 1) > SCALE_TOLERANCE
                        || Math.abs(groundLength(crs, x, y, x + diagonal, y + diagonal) / STEP - 1) > SCALE_TOLERANCE
                        || Math.abs(groundLength(crs, x, y, x + diagonal, y - diagonal) / STEP - 1) > SCALE_TOLERANCE) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The ground length of a short projected segment, by the haversine formula, or NaN outside the valid area. */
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
        double cosines = Math.cos(unit * angles[lat]) * Math.cos(unit * angles[2 + lat]);
        return 2 * radiusOf(base) * Math.sqrt(along * along + cosines * across * across);
    }
}
