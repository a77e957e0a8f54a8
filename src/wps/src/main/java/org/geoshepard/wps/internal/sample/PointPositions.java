package org.geoshepard.wps.internal.sample;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.surface.Space;
import org.geoshepard.wps.internal.feature.AuxiliaryLayer;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.CRS;
import org.locationtech.jts.geom.Coordinate;

/**
 * The positions of the features of a point layer in the space of a fit.
 *
 * @param z in metres, and used only in a volume
 * @param usable the indexes of the features that are valid points of that space
 */
@SuppressWarnings("ArrayRecordComponent") // Positions are never compared.
public record PointPositions(double[] x, double[] y, double[] z, int[] usable) {

    public static PointPositions of(AuxiliaryLayer layer, SampleLayer data) {
        double[] x = ordinates(layer, Coordinate::getX);
        double[] y = ordinates(layer, Coordinate::getY);
        double unit = metresPerZ(layer, data.survey());
        double[] z = ordinates(layer, at -> unit * at.getZ());
        data.workingCrs().from(layer.crs()).locate(x, y);
        Space space = data.samples().space();
        return new PointPositions(
                x,
                y,
                z,
                IntStream.range(0, x.length)
                        .filter(i -> space.contains(x[i], y[i], z[i]))
                        .toArray());
    }

    /** A layer that declares no vertical CRS shares that of the samples, if it shares their horizontal one. */
    private static double metresPerZ(AuxiliaryLayer layer, SurveyExtent survey) {
        CoordinateReferenceSystem declared = layer.schema().getCoordinateReferenceSystem();
        OptionalDouble unit = VerticalCrs.unitOf(declared);
        if (unit.isEmpty()) {
            return Crs.heightUnit(CRS.equalsIgnoreMetadata(layer.crs(), survey.crs()) ? survey.fullCrs() : layer.crs());
        }
        boolean isReversed = VerticalCrs.of(survey.fullCrs()).isPresent()
                && VerticalCrs.isDepth(declared) != VerticalCrs.isDepth(survey.fullCrs());
        return isReversed ? -unit.getAsDouble() : unit.getAsDouble();
    }

    /** NaN for all but points. Some stores hold each point as a multipoint of one. */
    private static double[] ordinates(AuxiliaryLayer layer, ToDoubleFunction<Coordinate> ordinate) {
        return layer.geometries().stream()
                .mapToDouble(geometry ->
                        geometry.getNumPoints() == 1 ? ordinate.applyAsDouble(geometry.getCoordinate()) : Double.NaN)
                .toArray();
    }
}
