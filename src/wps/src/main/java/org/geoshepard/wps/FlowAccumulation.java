package org.geoshepard.wps;

import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.drainage.Encoding;
import org.geoshepard.core.drainage.Flow;
import org.geoshepard.core.drainage.Routing;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.coverage.NoData;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;

/** {@code shepard:FlowAccumulation}. */
public final class FlowAccumulation {
    private enum Unit {
        CELLS,
        AREA
    }

    private static final Input<Optional<GridCoverage2D>> DEM = TerrainInputs.DEM
            .help("The unconditioned elevations, instead of directions.")
            .alternative();

    private static final Input<Optional<GridCoverage2D>> DIRECTIONS = Input.of(
                    "directions", "D8 directions", ValueType.RASTER)
            .help("D8 flow direction codes, instead of a DEM.")
            .alternative();

    private static final Input<Encoding> ENCODING = Input.of("encoding", "Encoding", ValueType.choiceOf(Encoding.class))
            .help("The encoding of the D8 codes: esri, taudem or grass.")
            .withDefault("esri");

    private static final Input<Routing> ROUTING = Input.of("routing", "Routing", ValueType.choiceOf(Routing.class))
            .help("d8, dinf (D-infinity) or mfd (multiple flow direction).")
            .withDefault("d8");

    private static final Input<Optional<GridCoverage2D>> WEIGHTS = Input.of("weights", "Weights", ValueType.RASTER)
            .help("A weight for each cell, such as rainfall, on the same grid. NoData counts as 0.")
            .optional("1");

    private static final Input<Unit> UNIT = Input.of("unit", "Unit", ValueType.choiceOf(Unit.class))
            .help("cells, or area for square metres.")
            .withDefault("cells");

    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "FlowAccumulation", "Flow accumulation")
            .description(
                    "Sums the cells, area or weights that drain through each cell, itself included, from an unconditioned DEM or from D8 directions.")
            .inputs(DEM, DIRECTIONS, ENCODING, ROUTING, WEIGHTS, UNIT)
            .group(TerrainInputs.GROUP)
            .returning(
                    Output.raster("Integers for unweighted d8 cells, and otherwise 32-bit floats."),
                    FlowAccumulation::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        Routing routing = arguments.get(ROUTING);
        boolean byArea = arguments.get(UNIT) == Unit.AREA;
        boolean fromDem = arguments.has(DEM);
        if (fromDem == arguments.has(DIRECTIONS)) {
            throw new BadInputException("dem must be given, or else directions, but not both.");
        }
        if (!fromDem && routing != Routing.D8) {
            throw new BadInputException(
                    "routing %s needs a DEM, as D8 directions name one neighbour only.", Choices.nameOf(routing));
        }

        GridCoverage2D main = arguments.get(fromDem ? DEM : DIRECTIONS).orElseThrow();
        InputRaster raster = fromDem
                ? TerrainInputs.demForRouting(arguments, job)
                : TerrainInputs.read(
                        DIRECTIONS.name(),
                        main,
                        arguments,
                        MemoryEstimates.DRAINAGE_CELL,
                        job.part("Reading directions", 0, 0.1));
        Grid weights = arguments
                .get(WEIGHTS)
                .map(cells -> readWeights(cells, main, arguments, job.part("Reading weights", 0.1, 0.15)))
                .map(read -> read.alignedWith(raster))
                .orElse(null);
        Flow flow = fromDem
                ? Drainage.of(raster.asDem(job), job.part(0.15, 0.7)).flow(routing, job.part("Routing", 0.7, 0.75))
                : Flow.decode(
                        raster.grid(), arguments.get(ENCODING), raster.sizes(job), job.part("Decoding", 0.15, 0.75));

        Job work = job.part("Accumulating", 0.75, 1);
        if (routing == Routing.D8 && weights == null && !byArea) {
            return Coverages.of("accumulation", flow.counts(work), raster.crs(), Choices.nameOf(routing));
        }
        Grid totals = byArea ? flow.area(weights, work) : flow.cells(weights, work);
        String quantity =
                weights != null ? "Weighted accumulation" : byArea ? "Contributing area (m2)" : "Accumulation (cells)";
        return Coverages.withQuantity(
                Coverages.of("accumulation", totals, raster.crs(), Choices.nameOf(routing)), quantity);
    }

    /** Weights that declare the same CRS as the main raster share its {@code sourceCRS}. */
    private static InputRaster readWeights(GridCoverage2D weights, GridCoverage2D main, Arguments arguments, Job job) {
        Optional<CoordinateReferenceSystem> sourceCrs = arguments
                .get(TerrainInputs.SOURCE_CRS)
                .filter(given -> CRS.equalsIgnoreMetadata(
                        weights.getCoordinateReferenceSystem(), main.getCoordinateReferenceSystem()));
        return InputRaster.read(WEIGHTS.name(), weights, sourceCrs, NoData.of(arguments), MemoryEstimates.CELL, job);
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public GridCoverage2D execute(
            @Nullable GridCoverage2D dem,
            @Nullable GridCoverage2D directions,
            @Nullable String encoding,
            @Nullable String routing,
            @Nullable GridCoverage2D weights,
            @Nullable String unit,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .with(DEM, dem)
                .with(DIRECTIONS, directions)
                .with(ENCODING, encoding)
                .with(ROUTING, routing)
                .with(WEIGHTS, weights)
                .with(UNIT, unit)
                .execute(DEFINITION, listener);
    }
}
