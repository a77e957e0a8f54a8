package org.geoshepard.wps.internal.referencing;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Locator;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.metadata.iso.quality.PositionalAccuracyImpl;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Envelope;

/** Transforms coordinates between east-first CRSs. Points outside the valid area of the target become NaN. */
public final class Reprojection implements Locator {

    /** The points per side of the lattice by which a box is transformed. */
    private static final int SIDE_POINTS = 17;

    /** In the unit of the axes of an ellipsoid. */
    private static final double ELLIPSOID_TOLERANCE = 0.01;

    private final MathTransform transform;

    Reprojection(MathTransform transform) {
        this.transform = transform;
    }

    /** A local CRS is assumed to share its coordinates with any other. Vertical parts are ignored. */
    public static Locator between(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        CoordinateReferenceSystem from = VerticalCrs.without(source);
        CoordinateReferenceSystem to = VerticalCrs.without(target);
        if (Crs.isLocal(from) || Crs.isLocal(to) || CRS.equalsIgnoreMetadata(from, to)) {
            return IDENTITY;
        }
        if (UnsupportedCrs.is(from) || UnsupportedCrs.is(to)) {
            throw impossible(from, to);
        }
        try {
            GeographicCRS fromAngles = Crs.geographicOf(from);
            GeographicCRS toAngles = Crs.geographicOf(to);
            if (haveDifferentEllipsoids(fromAngles, toAngles) && isShiftUnknown(fromAngles, toAngles)) {
                return between(from, fromAngles)
                        .andThen(keepingAngles(fromAngles, toAngles))
                        .andThen(between(toAngles, to));
            }
            return new Reprojection(transformBetween(from, to));
        } catch (FactoryException | TransformException e) {
            throw impossible(from, to);
        }
    }

    /** By more than GRS 1980 and WGS 84 do. */
    private static boolean haveDifferentEllipsoids(GeographicCRS from, GeographicCRS to) {
        Ellipsoid one = from.getDatum().getEllipsoid();
        Ellipsoid other = to.getDatum().getEllipsoid();
        return Math.abs(one.getSemiMajorAxis() - other.getSemiMajorAxis()) > ELLIPSOID_TOLERANCE
                || Math.abs(one.getSemiMinorAxis() - other.getSemiMinorAxis()) > ELLIPSOID_TOLERANCE;
    }

    /** EPSG gives the sphere of the first Web Mercator a shift of zero, by which it means that the angles are kept. */
    static boolean isShiftUnknown(GeographicCRS from, GeographicCRS to) throws FactoryException {
        return Stream.of(from.getDatum(), to.getDatum())
                        .anyMatch(datum -> datum.getEllipsoid().isSphere()
                                && !datum.getIdentifiers().isEmpty())
                || CRS.getCoordinateOperationFactory(true)
                        .createOperation(from, to)
                        .getCoordinateOperationAccuracy()
                        .contains(PositionalAccuracyImpl.DATUM_SHIFT_OMITTED);
    }

    /**
     * Keeps latitudes, and longitudes from Greenwich, as PROJ does where it knows no datum shift. GeoTools keeps geocentric
     * coordinates instead, which moves data on a sphere, such as that of MODIS, by up to 21 km.
     */
    private static Locator keepingAngles(GeographicCRS from, GeographicCRS to) {
        double factor = Crs.unitOf(from) / Crs.unitOf(to);
        double offset = (Crs.longitudeOf(from.getDatum().getPrimeMeridian())
                        - Crs.longitudeOf(to.getDatum().getPrimeMeridian()))
                / Crs.unitOf(to);
        return (x, y) -> {
            Arrays.setAll(x, i -> x[i] * factor + offset);
            Arrays.setAll(y, i -> y[i] * factor);
        };
    }

    /** A projection is at hand, whereas GeoTools would first open the EPSG database, which takes a second. */
    private static MathTransform transformBetween(CoordinateReferenceSystem from, CoordinateReferenceSystem to)
            throws FactoryException, TransformException {
        if (from instanceof ProjectedCRS map && CRS.equalsIgnoreMetadata(map.getBaseCRS(), to)) {
            return map.getConversionFromBase().getMathTransform().inverse();
        }
        if (to instanceof ProjectedCRS map && CRS.equalsIgnoreMetadata(from, map.getBaseCRS())) {
            return map.getConversionFromBase().getMathTransform();
        }
        return CRS.findMathTransform(from, to, true);
    }

    static BadInputException impossible(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        String cause = (UnsupportedCrs.is(from) ? from : to) instanceof UnsupportedCrs unsupported
                ? ": " + unsupported.describe()
                : "";
        return new BadInputException(
                "There is no transformation from %s to %s%s. Give all inputs in one CRS.",
                Crs.nameOf(from), Crs.nameOf(to), cause);
    }

    /** The envelope of the part of a box that is valid in the target CRS, which may be empty. */
    public static Envelope envelopeOf(ReferencedEnvelope box, CoordinateReferenceSystem to) {
        double[] x = new double[SIDE_POINTS * SIDE_POINTS];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> box.getMinX() + box.getWidth() * (i % SIDE_POINTS) / (SIDE_POINTS - 1));
        Arrays.setAll(y, i -> box.getMinY() + box.getHeight() * Math.floorDiv(i, SIDE_POINTS) / (SIDE_POINTS - 1));
        between(box.getCoordinateReferenceSystem(), to).locate(x, y);
        int[] valid =
                IntStream.range(0, x.length).filter(i -> !Double.isNaN(x[i])).toArray();
        return Crs.extentOf(
                Arrays.stream(valid).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(valid).mapToDouble(i -> y[i]).toArray(),
                to);
    }

    @Override
    public void locate(double[] x, double[] y) {
        double[] pair = new double[2];
        for (int i = 0; i < x.length; i++) {
            if (Double.isNaN(x[i])) {
                continue;
            }
            pair[0] = x[i];
            pair[1] = y[i];
            try {
                transform.transform(pair, 0, pair, 0, 1);
                x[i] = Double.isFinite(pair[0] + pair[1]) ? pair[0] : Double.NaN;
                y[i] = pair[1];
            } catch (TransformException e) {
                x[i] = Double.NaN;
            }
        }
    }
}
