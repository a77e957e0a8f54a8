package org.geoshepard.wps.internal.referencing;

import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultEngineeringCRS;
import org.geotools.referencing.operation.projection.LambertConformalBelgium;
import org.jspecify.annotations.Nullable;

/** Settles the CRS of an input, from the one that it declares and the one that the user gives as {@code sourceCRS}. */
public final class DeclaredCrs {

    /** Two definitions that place a point this close, in metres, agree. NAD83 and WGS 84 are about that far apart. */
    private static final double AGREEMENT = 2;

    private DeclaredCrs() {}

    /** For an input that {@code sourceCRS} does not apply to. */
    public static CoordinateReferenceSystem resolve(
            String input, @Nullable CoordinateReferenceSystem declared, Job job) {
        return resolve(input, declared, Optional.empty(), job);
    }

    /**
     * The CRS to use, in the axis order of the coordinates and with any vertical part. It is local if there is none, which is
     * for the caller to report. The given CRS wins, with a warning if it contradicts the declared one; where it has no vertical
     * part, the declared one stays. An {@link UnsupportedCrs} gets a warning, or is refused if it cannot be taken as a plane.
     */
    public static CoordinateReferenceSystem resolve(
            String input,
            @Nullable CoordinateReferenceSystem declared,
            Optional<CoordinateReferenceSystem> given,
            Job job) {
        CoordinateReferenceSystem crs = declared == null ? DefaultEngineeringCRS.GENERIC_2D : declared;
        if (given.isPresent()) {
            warnOfContradictions(input, crs, given.get(), job);
            crs = override(crs, given.get());
        }
        if (VerticalCrs.without(crs) instanceof UnsupportedCrs unsupported) {
            if (!unsupported.isPlanar()) {
                throw new BadInputException(
                        "The CRS of %s cannot be used: %s. Give an equivalent one as sourceCRS.",
                        input, unsupported.describe());
            }
            job.warn(
                    "The CRS of %s cannot be used: %s. It is kept, but the coordinates are taken as a plane (unit: %s), so distances, slopes and areas may be wrong. Give the right CRS as sourceCRS, or reproject the data.",
                    input, unsupported.describe(), LengthUnit.nameOf(Crs.unitOf(unsupported)));
        }
        if (VerticalCrs.without(crs) instanceof ProjectedCRS projected
                && CRS.getMapProjection(projected) instanceof LambertConformalBelgium) {
            job.warn(
                    "%s uses the Belgian variant of the Lambert conic, whose rotation GDAL and QGIS omit. They place it about 750 m from where it is placed here.",
                    input);
        }
        return crs;
    }

    /** What {@link #resolve} returns, without a word to the user. A vertical CRS alone replaces only the vertical part. */
    public static CoordinateReferenceSystem override(
            @Nullable CoordinateReferenceSystem declared, CoordinateReferenceSystem given) {
        if (given instanceof VerticalCRS) {
            return VerticalCrs.combine(declared == null ? DefaultEngineeringCRS.GENERIC_2D : declared, given);
        }
        return VerticalCrs.of(given).isPresent() ? given : VerticalCrs.combine(given, declared);
    }

    private static void warnOfContradictions(
            String input, CoordinateReferenceSystem declared, CoordinateReferenceSystem given, Job job) {
        if (!(given instanceof VerticalCRS) && contradict(Crs.eastFirst(declared), Crs.eastFirst(given))) {
            job.warn(
                    "sourceCRS %s contradicts %s, which %s declares. The coordinates are taken to be in sourceCRS, and are not reprojected to it.",
                    Crs.nameOf(VerticalCrs.without(given)), Crs.nameOf(VerticalCrs.without(declared)), input);
        }
        VerticalCRS own = VerticalCrs.of(declared).orElse(null);
        VerticalCRS other = VerticalCrs.of(given).orElse(null);
        if (own != null
                && other != null
                && (!LengthUnit.areEqual(Crs.unitOf(own), Crs.unitOf(other))
                        || VerticalCrs.isDepth(own) != VerticalCrs.isDepth(other)
                        || VerticalCrs.haveDifferentDatums(own, other))) {
            job.warn(
                    "The vertical CRS of sourceCRS, %s, contradicts %s, which %s declares. Heights are taken to be in sourceCRS, and are not converted.",
                    other.getName().getCode(), own.getName().getCode(), input);
        }
    }

    private static boolean contradict(CoordinateReferenceSystem declared, CoordinateReferenceSystem given) {
        if (Crs.isLocal(declared) || CRS.equalsIgnoreMetadata(declared, given)) {
            return false;
        }
        if (Crs.isEngineering(declared) || Crs.isEngineering(given)) {
            // Only a code says enough of an unsupported CRS to contradict.
            return !declared.getIdentifiers().isEmpty() && !Crs.nameOf(declared).equals(Crs.nameOf(given));
        }
        if (declared instanceof GeographicCRS != given instanceof GeographicCRS) {
            return true;
        }
        GeographicBoundingBox area = CRS.getGeographicBoundingBox(given);
        if (area == null) {
            area = CRS.getGeographicBoundingBox(declared);
        }
        double[] x = {area == null ? centralMeridianOf(given) + 1 : area.getWestBoundLongitude()};
        double[] y = {area == null ? 40 : (area.getSouthBoundLatitude() + area.getNorthBoundLatitude()) / 2};
        Reprojection.between(Crs.geographicOf(given), given).locate(x, y);
        double[] placedX = x.clone();
        double[] placedY = y.clone();
        Reprojection.between(declared, given).locate(placedX, placedY);
        double unit = Crs.unitOf(given) * (given instanceof GeographicCRS ? Crs.METRES_PER_DEGREE : 1);
        return !(unit * Math.hypot(placedX[0] - x[0], placedY[0] - y[0]) <= AGREEMENT);
    }

    private static double centralMeridianOf(CoordinateReferenceSystem crs) {
        return crs instanceof ProjectedCRS projected ? Crs.centralMeridianOf(projected) : 0;
    }
}
