package org.geoshepard.wps.internal.referencing;

import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Space;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Coordinate;

/** Turns longitude and latitude into metres east and north on the plane that touches the ellipsoid at a centre. */
public final class TangentPlane implements Locator {
    /** The cosine of the angle from the centre at which the plane is 2 % off scale. That is about 1,270 km. */
    private static final double LEAST_COSINE = 0.98;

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

    /** A plane under an extent: its own map where that is true to scale. */
    public static WorkingCrs under(ReferencedEnvelope extent) {
        WorkingCrs ground = WorkingCrs.under(extent, null);
        return ground.crs() instanceof GeographicCRS globe
                ? new WorkingCrs(
                        Space.PLANE,
                        globe,
                        new TangentPlane(globe, Reprojection.of(extent, globe).centre()))
                : ground;
    }

    /** Places too far from the centre become NaN. */
    @Override
    public void locate(double[] x, double[] y) {
        double sine = Math.sin(centre.y * radians);
        double cosine = Math.cos(centre.y * radians);
        for (int i = 0; i < x.length; i++) {
            double longitude = (x[i] - centre.x) * radians;
            double up = Math.sin(y[i] * radians);
            double out = Math.cos(y[i] * radians);
            double toAxis = radius / Math.sqrt(1 - squaredEccentricity * up * up);
            boolean isNear = sine * up + cosine * out * Math.cos(longitude) >= LEAST_COSINE;
            x[i] = isNear ? toAxis * out * Math.sin(longitude) : Double.NaN;
            y[i] = toAxis * ((1 - squaredEccentricity) * up * cosine - out * Math.cos(longitude) * sine);
        }
    }
}
