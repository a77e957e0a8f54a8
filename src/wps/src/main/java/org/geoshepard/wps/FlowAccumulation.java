package org.geoshepard.wps;

import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.drainage.Drainage;
import org.geoshepard.core.drainage.Encoding;
import org.geoshepard.core.drainage.Flow;
import org.geoshepard.core.drainage.Routing;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.coverage.InputRaster;
import org.geoshepard.wps.internal.parameter.Choices;
import org.geoshepard.wps.internal.parameter.OneOf;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.runtime.MemoryEstimates;
import org.geoshepard.wps.internal.terrain.TerrainInputs;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:FlowAccumulation}. */
@DescribeProcess(
        title = "Flow accumulation",
        description =
                "Adds up the cells, area or weights that drain through each cell, itself included, from a raw DEM or from D8 directions.")
public final class FlowAccumulation {

    private enum Unit {
        CELLS,
        AREA
    }

    @DescribeResult(name = "result", description = "Integers for unweighted d8 cells, and otherwise 32-bit floats.")
    public GridCoverage2D execute(
            @DescribeParameter(name = "dem", description = "The raw elevations, in place of directions.", min = 0)
                    @Nullable
                    GridCoverage2D dem,
            @DescribeParameter(name = "directions", description = "D8 codes, in place of a DEM.", min = 0) @Nullable
                    GridCoverage2D directions,
            @DescribeParameter(
                            name = "encoding",
                            description = "That of the D8 codes: esri, taudem or grass. Default: esri.",
                            min = 0)
                    @OneOf(Encoding.class)
                    @Nullable
                    String encoding,
            @DescribeParameter(
                            name = "routing",
                            description = "d8, dinf (D-infinity) or mfd (multiple flow direction). Default: d8.",
                            min = 0)
                    @OneOf(Routing.class)
                    @Nullable
                    String routing,
            @DescribeParameter(
                            name = "weights",
                            description =
                                    "A factor for each cell, such as rainfall, on the same grid. NoData counts as 0. Default: 1.",
                            min = 0)
                    @Nullable
                    GridCoverage2D weights,
            @DescribeParameter(
                            name = "unit",
                            description = "cells, or area for square metres. Default: cells.",
                            min = 0)
                    @OneOf(Unit.class)
                    @Nullable
                    String unit,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            Encoding codes = Choices.of("encoding", encoding, Encoding.class).orElse(Encoding.ESRI);
            Routing route = Choices.of("routing", routing, Routing.class).orElse(Routing.D8);
            boolean byArea = Choices.of("unit", unit, Unit.class).orElse(Unit.CELLS) == Unit.AREA;
            if ((dem == null) == (directions == null)) {
                throw new BadInputException("dem must be given, or else directions, but not both.");
            }
            if (directions != null && route != Routing.D8) {
                throw new BadInputException(
                        "routing %s needs a DEM, as D8 directions name one neighbour only.", Choices.nameOf(route));
            }
            InputRaster raster = dem != null
                    ? TerrainInputs.dem(dem, job)
                    : InputRaster.read(
                            "directions",
                            directions,
                            MemoryEstimates.DRAINED_CELL,
                            job.part("Reading directions", 0, 0.1));
            Grid factors = weights == null
                    ? null
                    : InputRaster.read("weights", weights, MemoryEstimates.CELL, job.part("Reading weights", 0.1, 0.15))
                            .onCellsOf(raster);
            Flow flow = dem != null
                    ? Drainage.of(raster.asDem(job), job.part(0.15, 0.7)).flow(route, job.part("Routing", 0.7, 0.75))
                    : Flow.decode(raster.grid(), codes, raster.sizes(job), job.part("Decoding", 0.15, 0.75));

            Job work = job.part("Accumulating", 0.75, 1);
            if (route == Routing.D8 && factors == null && !byArea) {
                return Coverages.of("accumulation", flow.counts(work), raster.crs(), Choices.nameOf(route));
            }
            Grid totals = byArea ? flow.area(factors, work) : flow.cells(factors, work);
            return Coverages.of("accumulation", totals, raster.crs(), Choices.nameOf(route));
        });
    }
}
