package org.geoshepard.wps.internal.referencing;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.geoshepard.core.Job;
import org.geotools.api.metadata.extent.Extent;
import org.geotools.api.metadata.extent.GeographicBoundingBox;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.BackingStoreException;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/**
 * Tells the user where a {@link Reprojection} between two datums may have lost the shift between them. GeoTools applies one
 * shift to a whole datum, and none if it knows of none. EPSG often lists several, each for a region, and PROJ takes the most
 * accurate one for the place.
 */
public final class DatumShift {

    /** In metres. WGS 84 itself is defined no better, so an error below this is not worth a warning. */
    private static final double TOLERANCE = 2;

    /** The semi-major axis of GRS 1980 and WGS 84. A datum on these that EPSG gives no shift is geocentric. */
    private static final double GEOCENTRIC_RADIUS = 6_378_137;

    private DatumShift() {}

    /**
     * Call it once for each input that is reprojected. It costs nothing if the datums are the same.
     *
     * @param area where the input is, in its own east-first CRS
     */
    public static void check(String input, ReferencedEnvelope area, CoordinateReferenceSystem to, Job job) {
        CoordinateReferenceSystem from = area.getCoordinateReferenceSystem();
        if (from == null || area.isNull() || Crs.isEngineering(from) || Crs.isEngineering(to)) {
            return;
        }
        Projections.warnIfDisputed(input, from, to, job);
        GeographicCRS source = Crs.geographicOf(from);
        GeographicCRS target = Crs.geographicOf(to);
        if (Crs.isSameDatum(source.getDatum(), target.getDatum())) {
            return;
        }
        Coordinate place = move(area.centre(), from, source);
        if (Double.isNaN(place.x)) {
            return;
        }
        try {
            doubtAbout(source, target, place)
                    .ifPresent(doubt -> job.warn(
                            "The datum shift from %s to %s %s, so %s may be misplaced. Where that matters, reproject it first with GDAL or QGIS, which choose the shift by the place.",
                            source.getDatum().getName().getCode(),
                            target.getDatum().getName().getCode(),
                            doubt,
                            input));
        } catch (FactoryException e) {
            throw Reprojection.impossible(from, to);
        }
    }

    private static Optional<String> doubtAbout(GeographicCRS source, GeographicCRS target, Coordinate place)
            throws FactoryException {
        if (Reprojection.isShiftUnknown(source, target)
                && (!isGeocentric(source)
                        || !isGeocentric(target)
                        || isSphericalEarth(source)
                        || isSphericalEarth(target))) {
            return Stream.of(source, target).allMatch(crs -> isGeocentric(crs) || isSphericalEarth(crs))
                    ? Optional.empty()
                    : Optional.of("is unknown and was left out, although such shifts reach hundreds of metres");
        }
        GeographicCRS wgs84 = Crs.geographicOf(Crs.wgs84());
        Coordinate onEarth = move(place, source, wgs84);
        List<CoordinateOperation> forward = operationsAt(onEarth, source, target);
        if (!forward.isEmpty()) {
            return doubtAmong(forward, source, target, place);
        }
        List<CoordinateOperation> backward = operationsAt(onEarth, target, source);
        if (!backward.isEmpty()) {
            return doubtAmong(backward, target, source, move(place, source, target));
        }
        if (Crs.isSameDatum(source.getDatum(), wgs84.getDatum())
                || Crs.isSameDatum(target.getDatum(), wgs84.getDatum())) {
            // A datum without a code has the shift that its file gives.
            boolean isListed = !source.getDatum().getIdentifiers().isEmpty()
                    && !target.getDatum().getIdentifiers().isEmpty();
            return isListed
                            && !(isGeocentric(source)
                                    && isGeocentric(target)
                                    && lengthOfShift(place, source, target) < TOLERANCE)
                    ? Optional.of("is not listed by EPSG for this place, and may be far off")
                    : Optional.empty();
        }
        Optional<String> first = doubtAbout(source, wgs84, place);
        return first.isPresent() ? first : doubtAbout(wgs84, target, onEarth);
    }

    /** Compares the shift that is applied with the most accurate ones that are listed. */
    private static Optional<String> doubtAmong(
            List<CoordinateOperation> listed, GeographicCRS source, GeographicCRS target, Coordinate place) {
        double accuracy = listed.stream()
                .mapToDouble(AbstractCoordinateOperation::getAccuracy)
                .min()
                .orElseThrow();
        Coordinate applied = move(place, source, target);
        double[] errors = listed.stream()
                .filter(operation -> AbstractCoordinateOperation.getAccuracy(operation) <= Math.max(accuracy, 1))
                .mapToDouble(operation -> distance(applied, apply(operation, place), target))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        // The median, since a superseded shift stays listed with its accuracy, as the first one of Amersfoort does.
        double error = errors.length == 0 ? 0 : errors[errors.length / 2];
        if (error > TOLERANCE) {
            return Optional.of(
                    String.format(Locale.ROOT, "differs by %.0f m from one that EPSG lists for this place", error));
        }
        // A shift of zero, such as that of NAD83, is a convention that all programs share.
        return accuracy > TOLERANCE && lengthOfShift(place, source, target) > TOLERANCE
                ? Optional.of(String.format(Locale.ROOT, "is accurate only to about %.0f m", accuracy))
                : Optional.empty();
    }

    /** Applies an operation in the axis order of EPSG to a longitude and latitude. */
    private static Coordinate apply(CoordinateOperation operation, Coordinate place) {
        boolean isNorthFirst = Crs.isNorthFirst(operation.getSourceCRS());
        double[] first = {isNorthFirst ? place.y : place.x};
        double[] second = {isNorthFirst ? place.x : place.y};
        new Reprojection(operation.getMathTransform()).locate(first, second);
        return Crs.isNorthFirst(operation.getTargetCRS())
                ? new Coordinate(second[0], first[0])
                : new Coordinate(first[0], second[0]);
    }

    /** Those that need a grid file which is not installed are left out. */
    private static List<CoordinateOperation> operationsAt(
            Coordinate place, GeographicCRS source, GeographicCRS target) {
        List<CoordinateOperation> found = new ArrayList<>();
        if (source.getIdentifiers().isEmpty() || target.getIdentifiers().isEmpty()) {
            return found;
        }

        Iterator<CoordinateOperation> listed = listedBetween(source, target);
        for (boolean hasMore = true; hasMore; ) {
            try {
                hasMore = listed.hasNext();
                CoordinateOperation operation = hasMore ? listed.next() : null;
                if (operation != null
                        && operation.getMathTransform().getSourceDimensions() == 2
                        && contains(operation.getDomainOfValidity(), place)
                        && !isDetour(operation, source, target)) {
                    found.add(operation);
                }
            } catch (BackingStoreException e) {
                // GeoTools has passed over the operation that it could not create.
            }
        }
        return found;
    }

    /**
     * GeoTools gives a chain through a third datum the name and accuracy of its last step, which flatters it. A first step that
     * only changes the prime meridian is exact.
     */
    private static boolean isDetour(CoordinateOperation operation, GeographicCRS source, GeographicCRS target) {
        String name = operation.getName().getCode();
        return Stream.of(source, target)
                .anyMatch(crs -> Crs.longitudeOf(crs.getDatum().getPrimeMeridian()) == 0
                        && !name.contains(crs.getName().getCode()));
    }

    private static Iterator<CoordinateOperation> listedBetween(GeographicCRS source, GeographicCRS target) {
        try {
            // The factory that puts longitude first lists only one operation.
            Hints inEpsgOrder = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, false);
            return ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", inEpsgOrder)
                    .createFromCoordinateReferenceSystemCodes(Crs.nameOf(source), Crs.nameOf(target))
                    .iterator();
        } catch (FactoryException e) {
            return List.<CoordinateOperation>of().iterator();
        }
    }

    private static boolean contains(@Nullable Extent extent, Coordinate place) {
        return extent != null
                && extent.getGeographicElements().stream()
                        .anyMatch(element -> element instanceof GeographicBoundingBox box
                                && place.y >= box.getSouthBoundLatitude()
                                && place.y <= box.getNorthBoundLatitude()
                                && Crs.wrap(place.x, box.getWestBoundLongitude(), 360)
                                        <= box.getEastBoundLongitude()
                                                + (box.getEastBoundLongitude() < box.getWestBoundLongitude()
                                                        ? 360
                                                        : 0));
    }

    private static boolean isGeocentric(GeographicCRS crs) {
        return !crs.getDatum().getIdentifiers().isEmpty()
                && Math.abs(Crs.radiusOf(crs.getDatum().getEllipsoid()) - GEOCENTRIC_RADIUS) < 1;
    }

    /** Satellite products and weather models project the longitudes and latitudes of WGS 84 as if they were on a sphere. */
    private static boolean isSphericalEarth(GeographicCRS crs) {
        Ellipsoid ellipsoid = crs.getDatum().getEllipsoid();
        return ellipsoid.isSphere() && Math.abs(Crs.radiusOf(ellipsoid) / GEOCENTRIC_RADIUS - 1) < 0.01;
    }

    private static Coordinate move(Coordinate point, CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        double[] x = {point.x};
        double[] y = {point.y};
        Reprojection.between(from, to).locate(x, y);
        return new Coordinate(x[0], y[0]);
    }

    private static double lengthOfShift(Coordinate place, GeographicCRS source, GeographicCRS target) {
        return distance(place, move(place, source, target), target);
    }

    /** In metres, between points that are close. */
    private static double distance(Coordinate one, Coordinate other, GeographicCRS crs) {
        double unit = Crs.unitOf(crs);
        double east = Math.IEEEremainder(unit * (one.x - other.x), 360) * Math.cos(Math.toRadians(unit * one.y));
        return Crs.METRES_PER_DEGREE * Math.hypot(east, unit * (one.y - other.y));
    }
}
