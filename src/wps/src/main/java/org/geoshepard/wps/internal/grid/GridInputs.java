package org.geoshepard.wps.internal.grid;

import java.util.List;
import java.util.Optional;
import org.geoshepard.wps.internal.parameter.Input;
import org.geoshepard.wps.internal.parameter.ValueType;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** The inputs that define an output grid. */
public final class GridInputs {
    public static final Input<Optional<ReferencedEnvelope>> BOX = boxDefaultingTo("the extent of the samples");

    public static final Input<Optional<Double>> CELL_SIZE =
            cellSizeDefaultingTo("about half the spacing of the samples");

    public static final Input<Optional<Integer>> WIDTH = Input.of("outputWidth", "Columns", ValueType.COUNT)
            .help("The number of columns, instead of cellSize.")
            .alternative();

    public static final Input<Optional<Integer>> HEIGHT = Input.of("outputHeight", "Rows", ValueType.COUNT)
            .help("The number of rows, instead of cellSize.")
            .alternative();

    public static final List<Input<?>> GROUP = List.of(BOX, CELL_SIZE, WIDTH, HEIGHT);

    /** Not in the group, as only some processes mask their grid. */
    public static final Input<Optional<Double>> MAX_DISTANCE = Input.of(
                    "maxDistance", "Maximum distance", ValueType.POSITIVE)
            .unit("m")
            .help("Only cells within this many metres of a sample get a value.")
            .optional("no limit");

    private GridInputs() {}

    public static Input<Optional<ReferencedEnvelope>> boxDefaultingTo(String description) {
        return Input.of("outputBBOX", "Output extent", ValueType.BOX)
                .help("The outer edges of the grid. Its CRS, if it has one, is that of the result.")
                .optional(description);
    }

    public static Input<Optional<Double>> cellSizeDefaultingTo(String description) {
        return Input.of("cellSize", "Cell size", ValueType.POSITIVE)
                .unit("map units")
                .help(
                        "The side of a cell, in the units of the CRS of the result. The extent grows east and south to a whole number of cells.")
                .optional(description);
    }
}
