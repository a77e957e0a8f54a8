package org.geoshepard.wps;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.field.FieldProblem;
import org.geoshepard.core.field.SolvedField;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.field.FieldLayers;
import org.geoshepard.wps.internal.grid.GridInputs;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Arguments;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.Output;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geoshepard.wps.internal.process.PositionalCall;
import org.geoshepard.wps.internal.process.ProcessDefinition;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.sample.SurveyExtent;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.jspecify.annotations.Nullable;

/** {@code shepard:SolveField}. */
public final class SolveField {
    /** The default cell size depends on a number of samples. With so few, it follows from the extent alone. */
    private static final int NOMINAL_SAMPLES = 2;

    private static final Input<String> EQUATION = Input.of("equation", "Equation", ValueType.TEXT)
            .help(
                    "laplace; poisson:source=2e-6, where the source is the recharge divided by the transmissivity, per metre;"
                            + " or helmholtz:k=0.01, with the wavenumber k in radians per metre.")
            .withDefault("laplace");

    private static final Input<String> METHOD = Input.of("method", "Method", ValueType.TEXT)
            .help("The collocation method: multinode, or rbf-ps for smooth problems of up to 1,000 nodes.")
            .withDefault("multinode");

    private static final Input<Optional<Double>> SPACING = Input.of("spacing", "Node spacing", ValueType.POSITIVE)
            .unit("m")
            .help("The distance between nodes, in metres.")
            .optional("the spacing that gives 5,000 nodes, or 400 for rbf-ps");

    private static final Input<Optional<Double>> SNAP_DISTANCE = Input.of(
                    "snapDistance", "Snap distance", ValueType.POSITIVE)
            .unit("m")
            .help(
                    "The tolerance, in metres, within which a line is snapped to the boundary, or its end to the boundary or to another line.")
            .optional("2 % of the square root of the area, and less in a narrow domain");

    static final ProcessDefinition<GridCoverage2D> DEFINITION = ProcessDefinition.named(
                    "SolveField", "Solve for a field")
            .description(
                    "Solves the Laplace, Poisson or Helmholtz equation, such as for a steady-state water table, from a domain"
                            + " and lines of fixed head or flux. The method is meshless.")
            .inputs(
                    FieldLayers.DOMAIN,
                    FieldLayers.CONDITIONS,
                    EQUATION,
                    METHOD,
                    SPACING,
                    SNAP_DISTANCE,
                    FieldLayers.SOURCE_CRS)
            .group(GridInputs.GROUP)
            .inputs(
                    GridInputs.boxDefaultingTo("the extent of the domain"),
                    GridInputs.cellSizeDefaultingTo("about 256 cells along the longer side"))
            .returning(
                    Output.raster("The solution inside the domain, as 32-bit floats in the units of the values."),
                    SolveField::run);

    private static GridCoverage2D run(Arguments arguments, Job job) {
        GridRequest request = GridRequest.of(arguments);
        Job reading = job.part("Reading layers", 0, 0.05);
        FieldLayers layers = new FieldLayers(arguments, reading.part(0, 0.5));
        FieldProblem problem = layers.problem(reading.part(0.5, 1));
        layers.warnOfHeadUnit(arguments.get(EQUATION).toLowerCase(Locale.ROOT).contains("source"), job);
        SurveyExtent survey =
                SurveyExtent.ofArea(layers.extent(), layers.workingCrs()).withHeightsIn(layers.conditionsCrs());
        OutputGrid output = OutputGrid.of(request.define(survey, NOMINAL_SAMPLES, layers.extent(), job), job);

        SolvedField field = problem.solve(
                arguments.get(EQUATION),
                arguments.get(METHOD),
                unboxed(arguments.get(SPACING)),
                unboxed(arguments.get(SNAP_DISTANCE)),
                job.part("Solving", 0.05, 0.8));
        Grid grid = Grid.sample(
                field::valuesAt,
                output.spec(),
                layers.workingCrs().from(output.crs()),
                job.part("Filling the grid", 0.8, 1));
        if (grid.isEmpty()) {
            throw new BadInputException(
                    "No cell has its centre in the domain, which spans %s. Check outputBBOX and cellSize.",
                    Crs.describeWithCrs(layers.extent()));
        }
        CoordinateReferenceSystem crs = layers.hasHeadsInZ() ? survey.heightsOn(output.crs(), job) : output.crs();
        return Coverages.of("field", grid, crs, field.method());
    }

    private static OptionalDouble unboxed(Optional<Double> value) {
        return value.map(OptionalDouble::of).orElse(OptionalDouble.empty());
    }

    /** The positional form of the process, with the inputs of release 0.1.0. */
    public GridCoverage2D execute(
            @Nullable SimpleFeatureCollection domain,
            @Nullable SimpleFeatureCollection conditions,
            @Nullable String equation,
            @Nullable String method,
            @Nullable String spacing,
            @Nullable String snapDistance,
            @Nullable CoordinateReferenceSystem sourceCRS,
            @Nullable ReferencedEnvelope outputBBOX,
            @Nullable String cellSize,
            @Nullable String outputWidth,
            @Nullable String outputHeight,
            @Nullable ProgressListener listener) {
        return new PositionalCall()
                .with(FieldLayers.DOMAIN, domain)
                .with(FieldLayers.CONDITIONS, conditions)
                .with(EQUATION, equation)
                .with(METHOD, method)
                .with(SPACING, spacing)
                .with(SNAP_DISTANCE, snapDistance)
                .with(FieldLayers.SOURCE_CRS, sourceCRS)
                .grid(outputBBOX, cellSize, outputWidth, outputHeight)
                .execute(DEFINITION, listener);
    }
}
