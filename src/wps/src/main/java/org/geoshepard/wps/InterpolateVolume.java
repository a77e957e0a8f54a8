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
import org.geoshepard.core.surface.Samples;
import org.geoshepard.core.surface.Surface;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Levels;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.sample.SampleInputs;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geoshepard.wps.internal.sample.SpaceRequest;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/** {@code shepard:InterpolateVolume}. */
public final class InterpolateVolume {
    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "InterpolateVolume", "Interpolate in a volume")
            .description(
                    "Interpolates samples in three dimensions, such as boreholes or ocean profiles, onto horizontal slices."
                            + " The third coordinate is the z of the geometry.")
            .group(SampleInputs.GROUP)
            .inputs(
                    SampleInputs.DATA.help("The samples: points or lines with a z."),
                    SampleInputs.VALUE_ATTR
                            .help("The numeric attribute that holds the values, as z is a coordinate.")
                            .required(),
                    Levels.INPUT,
                    SpaceRequest.VERTICAL_SCALE)
            .group(GridInputs.GROUP)
            .returning(
                    Output.raster("A band of 32-bit floats for each level, in the order given."),
                    InterpolateVolume::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        double[] levels = arguments.get(Levels.INPUT);
        SpaceRequest space = SpaceRequest.volume(arguments);
        GridRequest request = GridRequest.of(arguments);
        SampleLayer unscaled = SampleLayer.read(arguments, space.kind(), job.part("Reading samples", 0, 0.1));
        OutputGrid output = request.gridFor(unscaled, job);
        output.claimBands(levels.length, "levels", job);

        SampleLayer data = space.scale(unscaled, job.part(0.1, 0.3));
        double unit = Crs.heightUnit(data.survey().fullCrs());
        checkLevels(levels, unit, data.samples(), job);
        Surface volume = data.fit(SampleInputs.methodOf(arguments), job.part("Fitting", 0.3, 0.6));

        Locator locator = data.workingCrs().from(output.crs());
        Job filling = job.part("Filling the grid", 0.6, 1);
        List<Map.Entry<String, Grid>> bands = new ArrayList<>();
        for (double level : levels) {
            Job part = filling.part((double) bands.size() / levels.length, (bands.size() + 1.0) / levels.length);
            Grid slice = Grid.sample((x, y) -> volume.valuesAt(x, y, unit * level), output.spec(), locator, part);
            bands.add(Map.entry("z=" + Levels.format(level), slice));
        }
        if (bands.get(0).getValue().isEmpty()) {
            throw new BadInputException(
                    "outputBBOX is outside the valid area of the CRS of the samples. Check its CRS and axis order.");
        }
        return data.quantity().label(Coverages.of("volume", bands, output.crs(), volume.method()));
    }

    /** A level far from the samples is most often a depth given for a height. */
    private static void checkLevels(double[] levels, double unit, Samples samples, Job job) {
        DoubleSummaryStatistics sampled = samples.heights();
        double tolerance = 1e-6 * (1 + sampled.getMax() - sampled.getMin());
        String range = Levels.format(sampled.getMin() / unit) + " to " + Levels.format(sampled.getMax() / unit);
        if (!Arrays.stream(levels).allMatch(level -> samples.space().contains(0, 0, unit * level))) {
            throw new BadInputException("levels lie too far from the samples, whose z ranges from %s.", range);
        }
        long outside = Arrays.stream(levels)
                .filter(level ->
                        unit * level < sampled.getMin() - tolerance || unit * level > sampled.getMax() + tolerance)
                .count();
        if (outside > 0) {
            job.note(
                    "%,d of %,d levels are extrapolated: the z of the samples ranges from %s.",
                    outside, levels.length, range);
        }
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public GridCoverage2D execute(
            @Nullable SimpleFeatureCollection data,
            @Nullable String valueAttr,
            @Nullable CoordinateReferenceSystem sourceCRS,
            @Nullable String method,
            @Nullable String levels,
            @Nullable String verticalScale,
            @Nullable ReferencedEnvelope outputBBOX,
            @Nullable String cellSize,
            @Nullable String outputWidth,
            @Nullable String outputHeight,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .samples(data, valueAttr, sourceCRS, method)
                .with(Levels.INPUT, levels)
                .with(SpaceRequest.VERTICAL_SCALE, verticalScale)
                .grid(outputBBOX, cellSize, outputWidth, outputHeight)
                .execute(DEFINITION, listener);
    }
}
