package org.geoshepard.wps;

import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Conditioning;
import org.geoshepard.core.terrain.Dem;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.terrain.DemShapes;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.LineString;

/** {@code shepard:ConditionDem}. */
public final class ConditionDem {
    private static final Input<Conditioning> MODE = Input.of("mode", "Mode", ValueType.choiceOf(Conditioning.class))
            .help("fill raises depressions to their spill elevation, and breach cuts the least-cost path out of them.")
            .withDefault("fill");

    private static final Input<Optional<SimpleFeatureCollection>> STREAMS = Input.of(
                    "streams", "Streams", ValueType.FEATURES)
            .help("Lines to burn in, digitised in either direction. Each network is made to descend to its lowest end.")
            .optional("none");

    private static final Input<Double> BURN_DEPTH = Input.of("burnDepth", "Burn depth", ValueType.NON_NEGATIVE)
            .unit("height units")
            .help("The depth of a burnt stream below its lowest bank, in the unit of the heights.")
            .withDefault("1");

    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "ConditionDem", "Condition a DEM")
            .description(
                    "Fills or breaches depressions, so that every cell drains to an edge or to NoData, and burns in mapped streams.")
            .inputs(TerrainInputs.DEM, MODE, STREAMS, BURN_DEPTH)
            .group(TerrainInputs.GROUP)
            .returning(Output.raster("The conditioned DEM, as 32-bit floats."), ConditionDem::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        Conditioning conditioning = arguments.get(MODE);
        InputRaster raster = TerrainInputs.demForRouting(arguments, job);
        Job work = job.part("Conditioning", 0.1, 1);
        Dem raw = raster.asDem(job);
        Dem conditioned = arguments
                .get(STREAMS)
                .map(layer -> DemShapes.read(STREAMS.name(), layer, LineString.class, raster, work))
                .map(lines -> conditioning.apply(raw, lines, arguments.get(BURN_DEPTH), work))
                .orElseGet(() -> conditioning.apply(raw, work));
        reportChanges(raw.grid().cells(), conditioned.grid().cells(), job);
        return Coverages.of("dem", conditioned.grid(), raster.heightCrs(), Choices.nameOf(conditioning));
    }

    private static void reportChanges(float[] before, float[] after, Job job) {
        int raised = 0;
        int lowered = 0;
        for (int cell = 0; cell < before.length; cell++) {
            raised += after[cell] > before[cell] ? 1 : 0;
            lowered += after[cell] < before[cell] ? 1 : 0;
        }
        job.count("cellsRaised", raised);
        job.count("cellsLowered", lowered);
        job.note("Raised %,d cells and lowered %,d.", raised, lowered);
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public GridCoverage2D execute(
            @Nullable GridCoverage2D dem,
            @Nullable String mode,
            @Nullable SimpleFeatureCollection streams,
            @Nullable String burnDepth,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .with(TerrainInputs.DEM, dem)
                .with(MODE, mode)
                .with(STREAMS, streams)
                .with(BURN_DEPTH, burnDepth)
                .execute(DEFINITION, listener);
    }
}
