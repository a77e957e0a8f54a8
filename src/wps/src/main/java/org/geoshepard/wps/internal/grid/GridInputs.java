package org.geoshepard.wps.internal.grid;

import java.util.List;
import java.util.Optional;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** The inputs that define an output grid. */
public final class GridInputs {
    public static final Input<Optional<ReferencedEnvelope>> BOX = boxDefaultingTo("the extent of the samples");

    public static final Input<Optional<CellSize>> CELL_SIZE =
            cellSizeDefaultingTo("about half the spacing of the samples");

    public static final Input<Optional<Integer>> WIDTH = Input.of("outputWidth", "Columns", ValueType.COUNT)
            .help("The number of columns, instead of cellSize.")
            .alternative();

    public static final Input<Optional<Integer>> HEIGHT = Input.of("outputHeight", "Rows", ValueType.COUNT)
            .help("The number of rows, instead of cellSize.")
            .alternative();

    public static final Input<Optional<CoordinateReferenceSystem>> OUTPUT_CRS = Input.of(
                    "outputCRS", "Output CRS", ValueType.CRS)
            .help("The horizontal CRS of the result, such as EPSG:32611. Heights keep their unit and datum.")
            .optional("that of outputBBOX, or else of the input");

    public static final List<Input<?>> GROUP = List.of(BOX, CELL_SIZE, WIDTH, HEIGHT, OUTPUT_CRS);

    /** Not in the group, as only some processes mask their grid. */
    public static final Input<Optional<Double>> MAX_DISTANCE = Input.of(
                    "maxDistance", "Maximum distance", ValueType.POSITIVE)
            .unit("m")
            .help("Only cells within this many metres of a sample get a value.")
            .optional("no limit");

    private GridInputs() {}

    public static Input<Optional<ReferencedEnvelope>> boxDefaultingTo(String description) {
        return Input.of("outputBBOX", "Output extent", ValueType.BOX)
                .help(
                        "The outer edges of the grid. Its CRS, if it has one, is that of the result, unless outputCRS is given.")
                .optional(description);
    }

    public static Input<Optional<CellSize>> cellSizeDefaultingTo(String description) {
        return Input.of("cellSize", "Cell size", CellSize.TYPE)
                .help(
                        "The side of a cell: a length such as 30m, 100ft or 1km, or a bare number in the units of the CRS of the result, which may be degrees. The extent grows east and south to a whole number of cells.")
                .optional(description);
    }
}
