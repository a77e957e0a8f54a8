package org.geoshepard.wps;

import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/** {@code shepard:FlowDirection}. */
public final class FlowDirection {
    /** The routing methods that give each cell one direction. */
    private enum SingleDirection {
        D8,
        DINF
    }

    private static final Input<SingleDirection> ROUTING = Input.of(
                    "routing", "Routing", ValueType.choiceOf(SingleDirection.class))
            .help(
                    "d8 gives ESRI codes: 1 east, 2 south-east and so on to 128. dinf gives radians anticlockwise from east.")
            .withDefault("d8");

    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "FlowDirection", "Flow direction")
            .description(
                    "Computes the flow direction of each cell of an unconditioned DEM, across its depressions and flats.")
            .inputs(TerrainInputs.DEM, ROUTING)
            .group(TerrainInputs.GROUP)
            .returning(Output.raster("Integer codes for d8, and 32-bit floats for dinf."), FlowDirection::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        SingleDirection routing = arguments.get(ROUTING);
        InputRaster raster = TerrainInputs.demForRouting(arguments, job);
        Drainage drainage = Drainage.of(raster.asDem(job), job.part(0.1, 0.9));
        Job work = job.part("Encoding directions", 0.9, 1);
        return routing == SingleDirection.D8
                ? Coverages.of("direction", drainage.directions(work), raster.crs(), Choices.nameOf(routing))
                : Coverages.of("direction", drainage.angles(work), raster.crs(), Choices.nameOf(routing));
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public GridCoverage2D execute(
            @Nullable GridCoverage2D dem, @Nullable String routing, @Nullable ProgressListener listener) {
        return new PositionalCall()
                .with(TerrainInputs.DEM, dem)
                .with(ROUTING, routing)
                .execute(DEFINITION, listener);
    }
}
