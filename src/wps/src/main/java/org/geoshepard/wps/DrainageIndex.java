package org.geoshepard.wps;

import java.util.OptionalDouble;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.drainage.Routing;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.referencing.VerticalCrs;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.jspecify.annotations.Nullable;

/** {@code shepard:DrainageIndex}. */
public final class DrainageIndex {
    private enum Index {
        TWI,
        SPI,
        LS,
        HAND
    }

    private static final Input<Index> INDEX = Input.of("index", "Index", ValueType.choiceOf(Index.class))
            .help(
                    "twi (topographic wetness index), spi (stream power index), ls (the LS factor of soil loss) or hand (height above nearest drainage).")
            .withDefault("twi");

    private static final Input<Routing> ROUTING = Input.of("routing", "Routing", ValueType.choiceOf(Routing.class))
            .help("For twi, spi and ls: d8, dinf or mfd.")
            .withDefault("mfd");

    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "DrainageIndex", "Drainage index")
            .description(
                    "Computes an index of wetness, stream power, erosion or height above drainage from an unconditioned DEM.")
            .inputs(
                    TerrainInputs.DEM,
                    INDEX,
                    TerrainInputs.THRESHOLD.scope("For hand."),
                    ROUTING,
                    TerrainInputs.Z_FACTOR.scope("For twi, spi and ls."))
            .group(TerrainInputs.GROUP)
            .returning(Output.raster("The index, as 32-bit floats."), DrainageIndex::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        Index index = arguments.get(INDEX);
        Routing routing = arguments.get(ROUTING);
        InputRaster raster = TerrainInputs.demForRouting(arguments, job);
        Drainage drainage = Drainage.of(
                index == Index.HAND ? raster.asDem(job) : TerrainInputs.scaled(raster, arguments, job),
                job.part(0.1, 0.5));
        Job work = job.part("Computing the index", 0.5, 1);
        Grid grid = switch (index) {
            case TWI -> drainage.wetness(routing, work);
            case SPI -> drainage.streamPower(routing, work);
            case LS -> drainage.lengthSlope(routing, work);
            case HAND -> drainage.heightAboveDrainage(TerrainInputs.streamArea(arguments, drainage, job), work);
        };
        CoordinateReferenceSystem crs = index == Index.HAND ? withHeightUnit(raster) : raster.crs();
        return Coverages.of(Choices.nameOf(index), grid, crs, Choices.nameOf(index));
    }

    /** A difference of heights has their unit, but not their datum. */
    private static CoordinateReferenceSystem withHeightUnit(InputRaster raster) {
        OptionalDouble unit = VerticalCrs.unitOf(raster.heightCrs());
        return unit.isPresent()
                ? VerticalCrs.combine(raster.crs(), VerticalCrs.inUnit(unit.getAsDouble()))
                : raster.crs();
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public GridCoverage2D execute(
            @Nullable GridCoverage2D dem,
            @Nullable String index,
            @Nullable String threshold,
            @Nullable String routing,
            @Nullable String zFactor,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .with(TerrainInputs.DEM, dem)
                .with(INDEX, index)
                .with(TerrainInputs.THRESHOLD, threshold)
                .with(ROUTING, routing)
                .with(TerrainInputs.Z_FACTOR, zFactor)
                .execute(DEFINITION, listener);
    }
}
