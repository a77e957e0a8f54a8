package org.geoshepard.wps.internal.grid;

import java.util.Locale;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.Reprojection;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** Converts the extent of a grid to {@code outputCRS}. */
final class GridExtent {
    /** The error of a round trip through a projection, in metres, above which cells are misplaced. */
    private static final double ROUND_TRIP_TOLERANCE = 2;

    private GridExtent() {}

    /** @param name how messages call the extent */
    static ReferencedEnvelope in(CoordinateReferenceSystem crs, String name, ReferencedEnvelope extent, Job job) {
        if (Reprojection.between(extent.getCoordinateReferenceSystem(), crs) == Locator.IDENTITY) {
            return new ReferencedEnvelope(extent, crs);
        }
        Envelope result = Reprojection.envelopeOf(extent, crs);
        double error = result.isNull() ? Double.NaN : roundTripError(result.centre(), crs);
        String message = String.format(
                Locale.ROOT,
                "%s spans %s, which is outside the valid area of outputCRS %s.",
                name,
                Crs.describeWithCrs(extent),
                Crs.nameOf(crs));
        if (!(error <= result.getDiameter())) {
            throw new BadInputException("%s Check both CRSs.", message);
        }
        if (error * Crs.unitOf(crs) > ROUND_TRIP_TOLERANCE) {
            job.warn("%s Cells may be misplaced by %,.0f m. Check both CRSs.", message, error * Crs.unitOf(crs));
        }
        if (crs instanceof GeographicCRS) {
            includePoles(result, crs, extent);
        }
        return new ReferencedEnvelope(result, crs);
    }

    /** In map units. The series for a transverse Mercator diverge far from its central meridian, and raise no error. */
    private static double roundTripError(Coordinate at, CoordinateReferenceSystem crs) {
        if (!(crs instanceof ProjectedCRS)) {
            return 0;
        }
        double[] x = {at.x};
        double[] y = {at.y};
        GeographicCRS angles = Crs.geographicOf(crs);
        Reprojection.between(crs, angles)
                .andThen(Reprojection.between(angles, crs))
                .locate(x, y);
        return at.distance(new Coordinate(x[0], y[0]));
    }

    /** A map that holds a pole holds all longitudes. */
    private static void includePoles(Envelope angles, CoordinateReferenceSystem crs, ReferencedEnvelope map) {
        if (map.getCoordinateReferenceSystem() instanceof GeographicCRS) {
            return;
        }
        double period = Crs.longitudePeriod(crs);
        for (double pole : new double[] {-period / 4, period / 4}) {
            double[] x = {0};
            double[] y = {pole};
            Reprojection.between(crs, map.getCoordinateReferenceSystem()).locate(x, y);
            if (map.contains(x[0], y[0])) {
                angles.init(
                        -period / 2, period / 2, Math.min(pole, angles.getMinY()), Math.max(pole, angles.getMaxY()));
            }
        }
    }
}
