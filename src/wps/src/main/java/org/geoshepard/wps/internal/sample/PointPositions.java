package org.geoshepard.wps.internal.sample;

import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.surface.Space;
import org.geoshepard.wps.internal.coverage.GroundCellSizes;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.locationtech.jts.geom.Coordinate;

/**
 * Where the features of a point layer lie in the space of a survey.
 *
 * @param z in metres, and of use only in a volume
 * @param usable the features that are points of that space
 */
@SuppressWarnings("ArrayRecordComponent") // Positions are never compared.
public record PointPositions(double[] x, double[] y, double[] z, int[] usable) {
    /** The input {@code space} of the processes that work on points. */
    public static final String SPACE = "plane, sphere, or volume to take z as a third coordinate."
            + " Default: the plane on a map that is true to scale, and otherwise the sphere.";

    public static PointPositions of(AuxiliaryLayer layer, SampleLayer survey) {
        double[] x = ordinates(layer, Coordinate::getX);
        double[] y = ordinates(layer, Coordinate::getY);
        double unit = GroundCellSizes.heightUnit(layer.crs());
        double[] z = ordinates(layer, at -> unit * at.getZ());
        survey.ground().from(layer.crs()).locate(x, y);
        Space space = survey.samples().space();
        return new PointPositions(
                x,
                y,
                z,
                IntStream.range(0, x.length)
                        .filter(i -> space.contains(x[i], y[i], z[i]))
                        .toArray());
    }

    /** NaN for all but points. Some stores hold each point as a multipoint of one. */
    private static double[] ordinates(AuxiliaryLayer layer, ToDoubleFunction<Coordinate> ordinate) {
        return layer.geometries().stream()
                .mapToDouble(geometry ->
                        geometry.getNumPoints() == 1 ? ordinate.applyAsDouble(geometry.getCoordinate()) : Double.NaN)
                .toArray();
    }
}
