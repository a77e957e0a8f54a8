package org.geoshepard.wps;

import java.util.OptionalDouble;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.geoshepard.core.field.FieldProblem;
import org.geoshepard.core.field.SolvedField;
import org.geoshepard.core.grid.Grid;
import org.geoshepard.wps.internal.coverage.Coverages;
import org.geoshepard.wps.internal.field.FieldLayers;
import org.geoshepard.wps.internal.grid.GridRequest;
import org.geoshepard.wps.internal.grid.OutputGrid;
import org.geoshepard.wps.internal.parameter.Inputs;
import org.geoshepard.wps.internal.parameter.Numbers;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geoshepard.wps.internal.runtime.Execution;
import org.geoshepard.wps.internal.sample.SampleLayer;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.util.ProgressListener;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.data.simple.SimpleFeatureCollection;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.process.factory.DescribeParameter;
import org.geotools.process.factory.DescribeProcess;
import org.geotools.process.factory.DescribeResult;
import org.jspecify.annotations.Nullable;

/** {@code shepard:SolveField}. */
@DescribeProcess(
        title = "Solve for a field",
        description =
                "Makes a steady water table, or any field that obeys the Laplace, Poisson or Helmholtz equation, from"
                        + " an outline and lines of known level or inflow. It needs no mesh.")
public final class SolveField {

    @DescribeResult(
            name = "result",
            description = "The field inside the domain, as 32-bit floats in the units of the values.")
    public GridCoverage2D execute(
            @DescribeParameter(
                            name = "domain",
                            description = "Polygons, such as the outline of an aquifer. They may have holes.")
                    @Nullable
                    SimpleFeatureCollection domain,
            @DescribeParameter(
                            name = "conditions",
                            description =
                                    "Lines with the attributes kind and value, or with their values in z. Kind value holds the"
                                            + " field at a level. Kind flux gives the inflow per metre of outline over the"
                                            + " transmissivity. Outline that no line covers has no flow.")
                    @Nullable
                    SimpleFeatureCollection conditions,
            @DescribeParameter(
                            name = "equation",
                            description =
                                    "laplace, poisson:source=2e-6 where the source is the recharge over the transmissivity,"
                                            + " per metre, or helmholtz:k=0.01 with k in radians per metre. Default: laplace.",
                            min = 0)
                    @Nullable
                    String equation,
            @DescribeParameter(
                            name = "method",
                            description =
                                    "multinode, or rbf-ps for smooth problems of up to 1,000 nodes. Default: multinode.",
                            min = 0)
                    @Nullable
                    String method,
            @DescribeParameter(
                            name = "spacing",
                            description =
                                    "The distance between nodes, in metres. Default: what gives 5,000 nodes, or 400 for rbf-ps.",
                            min = 0)
                    @Nullable
                    String spacing,
            @DescribeParameter(
                            name = "snapDistance",
                            description =
                                    "How many metres a line may stray from the outline, or stop short of it or of another line,"
                                            + " and still count as on it. Default: 2 % of the square root of the area, and less in a narrow domain.",
                            min = 0)
                    @Nullable
                    String snapDistance,
            @DescribeParameter(
                            name = "sourceCRS",
                            description =
                                    "The CRS of both layers, such as EPSG:32611, where they have none or a wrong one."
                                            + " Default: that of each layer.",
                            min = 0)
                    @Nullable
                    CoordinateReferenceSystem sourceCRS,
            @DescribeParameter(
                            name = "outputBBOX",
                            description = Inputs.BOX + " Default: the extent of the domain.",
                            min = 0)
                    @Nullable
                    ReferencedEnvelope outputBBOX,
            @DescribeParameter(
                            name = "cellSize",
                            description =
                                    "The side of a cell, in the units of the CRS of the result. Default: about 256 cells"
                                            + " along the longer side.",
                            min = 0)
                    @Nullable
                    String cellSize,
            @DescribeParameter(name = "outputWidth", description = Inputs.OUTPUT_WIDTH, min = 0) @Nullable
                    String outputWidth,
            @DescribeParameter(name = "outputHeight", description = Inputs.OUTPUT_HEIGHT, min = 0) @Nullable
                    String outputHeight,
            @Nullable ProgressListener listener) {
        return Execution.run(listener, job -> {
            GridRequest request = GridRequest.of(outputBBOX, cellSize, outputWidth, outputHeight);
            OptionalDouble step = Numbers.positive("spacing", spacing);
            OptionalDouble snap = Numbers.positive("snapDistance", snapDistance);

            Job reading = job.part("Reading layers", 0, 0.05);
            FieldLayers layers = new FieldLayers(domain, sourceCRS, reading.part(0, 0.5));
            FieldProblem problem = layers.problem(conditions, reading.part(0.5, 1));
            SampleLayer corners = layers.corners(reading.part(1, 1));
            OutputGrid layout = request.layOut(corners, corners.extent(), job);

            SolvedField field = problem.solve(
                    or(equation, "laplace"), or(method, "multinode"), step, snap, job.part("Solving", 0.05, 0.8));
            Grid grid = Grid.sample(
                    field::valuesAt,
                    layout.spec(),
                    corners.ground().from(layout.crs()),
                    job.part("Filling the grid", 0.8, 1));
            if (grid.isEmpty()) {
                throw new BadInputException(
                        "No cell has its centre in the domain, which spans %s in %s. Check outputBBOX and cellSize.",
                        Crs.describe(corners.extent()), Crs.nameOf(corners.crs()));
            }
            return Coverages.of("field", grid, layout.crs(), field.method());
        });
    }

    private static String or(@Nullable String text, String fallback) {
        return text == null || text.isBlank() ? fallback : text;
    }
}
