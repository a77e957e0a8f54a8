package org.geoshepard.wps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.core.surface.Locator;
import org.geoshepard.core.surface.Method;
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.GroundCellSizes;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Inputs;
import org.geoshepard.wps.internal.parameter.Levels;
import org.geoshepard.wps.internal.referencing.WorkingCrs;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.VerticalScale;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:InterpolateVolume}. */
@DescribeProcess(
        title = "Interpolate in a volume",
        description =
                "Fits samples in three dimensions, such as boreholes or ocean profiles, and cuts horizontal slices."
                        + " The third coordinate is the z of the geometry.")
public final class InterpolateVolume {

    @DescribeResult(name = "result", description = "A band of 32-bit floats for each level, in the order given.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "data", description = "The samples: points or lines with a z.") @Nullable
                    SimpleFeatureCollection data,
            @DescribeParameter(name = "valueAttr", description = "The numeric attribute that holds the values.")
                    @Nullable
                    String valueAttr,
            @DescribeParameter(name = "sourceCRS", description = Inputs.SOURCE_CRS, min = 0) @Nullable
                    CoordinateReferenceSystem sourceCRS,
            @DescribeParameter(name = "method", description = Inputs.METHOD, min = 0) @Nullable String method,
            @DescribeParameter(name = "levels", description = Levels.DESCRIPTION) @Nullable String levels,
            @DescribeParameter(name = "verticalScale", description = VerticalScale.DESCRIPTION, min = 0) @Nullable
                    String verticalScale,
            @DescribeParameter(
                            name = "outputBBOX",
                            description = Inputs.BOX + " Default: the extent of the samples.",
                            min = 0)
                    @Nullable
                    ReferencedEnvelope outputBBOX,
            @DescribeParameter(name = "cellSize", description = Inputs.CELL_SIZE, min = 0) @Nullable String cellSize,
            @DescribeParameter(name = "outputWidth", description = Inputs.OUTPUT_WIDTH, min = 0) @Nullable
                    String outputWidth,
            @DescribeParameter(name = "outputHeight", description = Inputs.OUTPUT_HEIGHT, min = 0) @Nullable
                    String outputHeight,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Method fitting = Inputs.method(method);
            double[] heights = Levels.of(levels);
            VerticalScale scale = VerticalScale.of(verticalScale, fitting, WorkingCrs.Kind.VOLUME);
            GridRequest request = GridRequest.of(outputBBOX, cellSize, outputWidth, outputHeight);
            SampleLayer read = SampleLayer.read(
                    data, valueAttr, sourceCRS, WorkingCrs.Kind.VOLUME, job.part("Reading samples", 0, 0.1));
            OutputGrid layout = request.layOut(read, read.extent(), job);
            layout.claimBands(heights.length, job);

            SampleLayer survey = scale.applyTo(read, job.part(0.1, 0.3));
            double unit = GroundCellSizes.heightUnit(survey.crs());
            checkLevels(heights, unit, survey.samples(), job);
            Surface volume = survey.fit(fitting, job.part("Fitting", 0.3, 0.6));
            Locator locator = survey.ground().from(layout.crs());
            Job filling = job.part("Filling the grid", 0.6, 1);
            List<Map.Entry<String, Grid>> bands = new ArrayList<>();
            for (double height : heights) {
                Job part = filling.part((double) bands.size() / heights.length, (bands.size() + 1.0) / heights.length);
                Grid slice = Grid.sample((x, y) -> volume.valuesAt(x, y, unit * height), layout.spec(), locator, part);
                bands.add(Map.entry("z=" + Levels.format(height), slice));
            }
            if (bands.get(0).getValue().isEmpty()) {
                throw new BadInputException(
                        "outputBBOX lies off the map of the samples. Check its CRS and axis order.");
            }
            return Coverages.of("volume", bands, layout.crs(), volume.method());
        });
    }

    /** A level far from the samples is most often a depth given for a height. */
    private static void checkLevels(double[] levels, double unit, Samples samples, Job job) {
        DoubleSummaryStatistics sampled = samples.heights();
        double rounding = 1e-6 * (1 + sampled.getMax() - sampled.getMin());
        String range = Levels.format(sampled.getMin() / unit) + " to " + Levels.format(sampled.getMax() / unit);
        if (!Arrays.stream(levels).allMatch(level -> samples.space().contains(0, 0, unit * level))) {
            throw new BadInputException("levels lie too far from the samples, whose z runs from %s.", range);
        }
        long outside = Arrays.stream(levels)
                .filter(level ->
                        unit * level < sampled.getMin() - rounding || unit * level > sampled.getMax() + rounding)
                .count();
        if (outside > 0) {
            job.note(
                    "%,d of %,d levels are extrapolated: the z of the samples runs from %s.",
                    outside, levels.length, range);
        }
    }
}
