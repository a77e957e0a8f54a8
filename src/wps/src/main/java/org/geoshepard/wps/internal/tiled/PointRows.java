package org.geoshepard.wps.internal.tiled;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.wps.ReconstructDem;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.rendering.RenderingTransformation;
import org.geoshepard.wps.internal.sample.SampleValues;
import org.geoshepard.wps.internal.sample.Vertices;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;

/**
 * One part of a survey of points that is too large to be read as one layer.
 *
 * @param rows east, north and value, one sample after another, as {@link Sharding} takes them
 * @param outermost a few of the rows, which give any survey the extent that all would
 * @param crs east first, and local if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
public record PointRows(double[] rows, double[] outermost, CoordinateReferenceSystem crs) {

    /** Reads a layer by the rules of {@link ReconstructDem}, except that it may be empty and may hold no lines. */
    public static PointRows read(
            SimpleFeatureCollection layer,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            Job job) {
        CoordinateReferenceSystem declared =
                sourceCRS != null ? sourceCRS : layer.getSchema().getCoordinateReferenceSystem();
        CoordinateReferenceSystem crs = Crs.eastFirst(declared);
        Vertices vertices;
        try {
            vertices = Vertices.read(layer, new SampleValues(layer.getSchema(), valueAttr), false, job);
        } catch (RenderingTransformation.NothingToDraw e) {
            return new PointRows(new double[0], new double[0], crs);
        }
        vertices.forEachPart((from, to) -> {
            if (to - from > 1) {
                throw new BadInputException("data has lines, which only ReconstructDem can sample. Give points.");
            }
        });
        boolean isSwapped = Crs.isNorthFirst(declared);
        double[] x = isSwapped ? vertices.y() : vertices.x();
        double[] y = isSwapped ? vertices.x() : vertices.y();
        double[][] columns = {x, y, vertices.values()};
        double[] rows = new double[Sharding.ROW * x.length];
        Arrays.setAll(rows, i -> columns[i % Sharding.ROW][i / Sharding.ROW]);
        double[] outermost = outermostOf(x, y, Crs.fullTurn(crs))
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(x[i], y[i], vertices.values()[i]))
                .toArray();
        return new PointRows(rows, outermost, crs);
    }

    /** The first and last by each measure that {@link Crs#extentOf} tries. */
    private static IntStream outermostOf(double[] x, double[] y, double turn) {
        return Stream.<IntToDoubleFunction>of(
                        i -> x[i], i -> y[i], i -> Crs.wrap(x[i], -turn / 2, turn), i -> Crs.wrap(x[i], 0, turn))
                .flatMapToInt(measure -> {
                    int least = 0;
                    int greatest = 0;
                    for (int i = 1; i < x.length; i++) {
                        double value = measure.applyAsDouble(i);
                        least = value < measure.applyAsDouble(least) ? i : least;
                        greatest = value > measure.applyAsDouble(greatest) ? i : greatest;
                    }
                    return IntStream.of(least, greatest);
                })
                .distinct();
    }

    /** Every third number from the first, for x, or from the second, for y. */
    static double[] column(double[] rows, int index) {
        double[] column = new double[rows.length / Sharding.ROW];
        Arrays.setAll(column, row -> rows[Sharding.ROW * row + index]);
        return column;
    }
}
