package org.geoshepard.wps.internal.referencing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.surface.Locator;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Envelope;

/** Turns coordinates of one east-first CRS into those of another. Places that the other cannot show become NaN. */
public final class Reprojection implements Locator {

    /** Points per side at which a box is followed into another CRS. */
    private static final int SIDE_POINTS = 17;

    private final MathTransform transform;

    Reprojection(MathTransform transform) {
        this.transform = transform;
    }

    /** A local system is taken to share its coordinates with any other. */
    public static Locator between(CoordinateReferenceSystem from, CoordinateReferenceSystem to) {
        if (Crs.isLocal(from) || Crs.isLocal(to) || CRS.equalsIgnoreMetadata(from, to)) {
            return IDENTITY;
        }
        try {
            return new Reprojection(CRS.findMathTransform(from, to, true));
        } catch (FactoryException e) {
            throw new BadInputException(
                    "There is no transformation from %s to %s. Give all inputs in one CRS.",
                    Crs.nameOf(from), Crs.nameOf(to));
        }
    }

    /** The extent of as much of a box as the other CRS can show, which may be none. */
    public static Envelope of(ReferencedEnvelope box, CoordinateReferenceSystem to) {
        double[] x = new double[SIDE_POINTS * SIDE_POINTS];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> box.getMinX() + box.getWidth() * (i % SIDE_POINTS) / (SIDE_POINTS - 1));
        Arrays.setAll(y, i -> box.getMinY() + box.getHeight() * Math.floorDiv(i, SIDE_POINTS) / (SIDE_POINTS - 1));
        between(box.getCoordinateReferenceSystem(), to).locate(x, y);
        int[] shown =
                IntStream.range(0, x.length).filter(i -> !Double.isNaN(x[i])).toArray();
        return Crs.extentOf(
                Arrays.stream(shown).mapToDouble(i -> x[i]).toArray(),
                Arrays.stream(shown).mapToDouble(i -> y[i]).toArray(),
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
