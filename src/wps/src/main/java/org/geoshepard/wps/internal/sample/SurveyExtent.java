package org.geoshepard.wps.internal.sample;

import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Space;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.geometry.jts.ReferencedEnvelope;

/**
 * The extent of a survey, and the working CRS that follows from it. It is thread-safe.
 *
 * @param envelope in the CRS of the samples, east first
 */
public record SurveyExtent(ReferencedEnvelope envelope, WorkingCrs workingCrs) {
    /** From all the points of a survey, or from those that bound it. An empty kind is chosen by the CRS. */
    public static SurveyExtent of(
            double[] x, double[] y, CoordinateReferenceSystem crs, Optional<WorkingCrs.Kind> kind) {
        ReferencedEnvelope envelope = Crs.extentOf(x, y, crs);
        if (Math.max(-envelope.getMinY(), envelope.getMaxY()) > Crs.longitudePeriod(crs) / 4) {
            throw invalidCoordinates(envelope);
        }
        return new SurveyExtent(
                envelope,
                kind.map(given -> WorkingCrs.forExtent(envelope, given))
                        .orElseGet(() -> WorkingCrs.forExtent(envelope)));
    }

    public CoordinateReferenceSystem crs() {
        return envelope.getCoordinateReferenceSystem();
    }

    public Space space() {
        return workingCrs.space();
    }

    /** Converts points of the survey, in place, to the coordinates of the space. */
    public void project(double[] x, double[] y) {
        workingCrs.from(crs()).locate(x, y);
        for (int i = 0; i < x.length; i++) {
            if (!space().contains(x[i], y[i])) {
                throw invalidCoordinates(envelope);
            }
        }
    }

    private static BadInputException invalidCoordinates(ReferencedEnvelope envelope) {
        String cause = envelope.getCoordinateReferenceSystem() instanceof GeographicCRS
                ? "A latitude is beyond 90 degrees: the axes may be swapped, or the coordinates projected."
                : "Some coordinates are outside the valid area of the CRS.";
        return new BadInputException(
                "data spans %s. %s Fix the data, or give the right sourceCRS.", Crs.describeWithCrs(envelope), cause);
    }

    @Override
    public String toString() {
        return Crs.describeWithCrs(envelope);
    }
}
