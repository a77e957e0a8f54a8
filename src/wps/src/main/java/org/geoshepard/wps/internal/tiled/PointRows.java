package org.geoshepard.wps.internal.tiled;

import org.geoshepard.wps.internal.sample.DataLayer;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.sample.PositionSketch;
import org.geoshepard.wps.internal.referencing.VerticalCrs;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.surface.Sharding;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.rendering.NothingToDrawException;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geoshepard.wps.internal.sample.Vertices;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;

/**
 * One batch of a survey that is too large to read as one layer.
 *
 * @param rows x, y and value of one sample after another, as {@link Sharding} takes them
 * @param outermost the few rows that determine the extent of the batch, and so its part in that of the survey
 * @param crs east first and with any vertical part, and an engineering CRS if there is none
 */
@SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
public record PointRows(double[] rows, double[] outermost, CoordinateReferenceSystem crs) {
    /** Reads one layer of the {@link SampleInputs}, which may be empty and must not have lines. Sentinels and stray points stay, as only the whole survey shows them. */
    public static PointRows read(Arguments arguments, Job job) {
        DataLayer layer = DataLayer.allOf(arguments, job).get(0);
CoordinateReferenceSystem crs = VerticalCrs.combine(Crs.eastFirst(layer.crs()), layer.crs());
Vertices vertices = Vertices.read(layer, NoData.of(arguments), false, 0, job);
if (vertices.size() == 0 && vertices.whyEmpty() instanceof BadInputException mistake) {
throw mistake;
}
vertices.forEachPart((from, to) -> {
            if (to - from > 1) {
                throw new BadInputException("data has lines, which only ReconstructDem can sample. Give points.");
            }
        });
        
        double[] x = vertices.x();
        double[] y = vertices.y();
        double[][] columns = {x, y, vertices.values()};
        double[] rows = new double[Sharding.ROW * x.length];
        Arrays.setAll(rows, i -> columns[i % Sharding.ROW][i / Sharding.ROW]);
        double[] outermost = outermostOf(x, y, Crs.longitudePeriod(crs))
                .boxed()
                .flatMapToDouble(i -> DoubleStream.of(x[i], y[i], vertices.values()[i]))
                .toArray();
        return new PointRows(rows, outermost, crs);
    }

    /** The minimum and maximum by each measure that {@link Crs#extentOf} tries. */
    private static IntStream outermostOf(double[] x, double[] y, double period) {
        return Stream.<IntToDoubleFunction>of(
                        i -> x[i], i -> y[i], i -> Crs.wrap(x[i], -period / 2, period), i -> Crs.wrap(x[i], 0, period))
                .flatMapToInt(measure -> {
                    if (x.length == 0) {
return IntStream.empty();
}
int min = 0;
                    int max = 0;
                    for (int i = 1; i < x.length; i++) {
                        double value = measure.applyAsDouble(i);
                        min = value < measure.applyAsDouble(min) ? i : min;
                        max = value > measure.applyAsDouble(max) ? i : max;
                    }
                    return IntStream.of(min, max);
                })
                .distinct();
    }

    /** The extent of a survey, from the outermost rows of all its batches. */
    public static SurveyExtent extentOf(double[] outermost, CoordinateReferenceSystem crs) {
        return SurveyExtent.of(sketchOf(outermost, crs), crs, Optional.empty());
}

/** The sketch of some rows, which merges with those of the other batches. */
public static PositionSketch sketchOf(double[] rows, CoordinateReferenceSystem crs) {
return PositionSketch.of(column(rows, 0), column(rows, 1), crs);
}

    /** A copy of some rows of a survey, in the coordinates of its space. */
    public static double[] project(double[] rows, SurveyExtent extent) {
        double[] x = column(rows, 0);
        double[] y = column(rows, 1);
        extent.project(x, y, i -> "at " + rows[Sharding.ROW * i] + ", " + rows[Sharding.ROW * i + 1]);
        double[] projected = rows.clone();
        for (int i = 0; i < x.length; i++) {
            projected[Sharding.ROW * i] = x[i];
            projected[Sharding.ROW * i + 1] = y[i];
        }
        return projected;
    }

    private static double[] column(double[] rows, int index) {
        double[] column = new double[rows.length / Sharding.ROW];
        Arrays.setAll(column, row -> rows[Sharding.ROW * row + index]);
        return column;
    }
}
