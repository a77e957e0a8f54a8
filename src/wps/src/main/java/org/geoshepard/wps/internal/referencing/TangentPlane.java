package org.geoshepard.wps.internal.referencing;

import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Space;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Coordinate;

/** The orthographic projection, in metres, onto the plane that is tangent to the ellipsoid at a centre. */
public final class TangentPlane implements Locator {
    /** The cosine of the angle from the centre at which the scale error is 2 %. That is about 1,270 km. */
    private static final double MIN_COSINE = 0.98;

    private final double radius;
    private final double squaredEccentricity;
    private final double radians;
    private final Coordinate centre;

    private TangentPlane(GeographicCRS crs, Coordinate centre) {
        Ellipsoid ellipsoid = crs.getDatum().getEllipsoid();
        this.radius = Crs.radiusOf(ellipsoid);
        this.squaredEccentricity = 1 - Math.pow(ellipsoid.getSemiMinorAxis() / ellipsoid.getSemiMajorAxis(), 2);
        this.radians = Math.toRadians(Crs.unitOf(crs));
        this.centre = centre;
    }

    /** A planar working CRS for an extent: its own projection where that is true to scale. */
    public static WorkingCrs forExtent(ReferencedEnvelope extent) {
        WorkingCrs workingCrs = WorkingCrs.forExtent(extent);
        return workingCrs.crs() instanceof GeographicCRS globe
                ? new WorkingCrs(
                        Space.PLANE,
                        globe,
                        new TangentPlane(
                                globe, Reprojection.envelopeOf(extent, globe).centre()))
                : workingCrs;
    }

    /** Points too far from the centre become NaN. */
    @Override
    public void locate(double[] x, double[] y) {
        double sine = Math.sin(centre.y * radians);
        double cosine = Math.cos(centre.y * radians);
        for (int i = 0; i < x.length; i++) {
            double longitude = (x[i] - centre.x) * radians;
            double sinLatitude = Math.sin(y[i] * radians);
            double cosLatitude = Math.cos(y[i] * radians);
            double primeVertical = radius / Math.sqrt(1 - squaredEccentricity * sinLatitude * sinLatitude);
            boolean isNear = sine * sinLatitude + cosine * cosLatitude * Math.cos(longitude) >= MIN_COSINE;
            x[i] = isNear ? primeVertical * cosLatitude * Math.sin(longitude) : Double.NaN;
            y[i] = primeVertical
                    * ((1 - squaredEccentricity) * sinLatitude * cosine - cosLatitude * Math.cos(longitude) * sine);
        }
    }
}
