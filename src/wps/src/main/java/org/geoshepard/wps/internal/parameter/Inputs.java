package org.geoshepard.wps.internal.parameter;

import org.geoshepard.core.surface.Method;
import org.jspecify.annotations.Nullable;

/** The inputs that processes share. Their descriptions are the manual in DescribeProcess and on the command line. */
public final class Inputs {

    public static final String DATA = "The samples: points, multipoints, tracks or contour lines.";
    public static final String VALUE_ATTR =
            "The numeric attribute that holds the values. Default: the z of the geometry.";
    public static final String SOURCE_CRS =
            "The CRS of the samples, such as EPSG:32611, where they have none or a wrong one. Default: that of the layer.";
    public static final String METHOD =
            "auto, rbf-pum, rbf-shepard, quadratic, linear, multinode, mls, amls, idw, triangular, tetrahedral (in a volume) or zonal (on the sphere), with options as in rbf-pum:kernel=matern4:shape=0.01."
                    + " auto:smoothing=0 passes through every sample. Default: auto, which chooses from the data.";
    public static final String BOX = "The outer edges of the grid. Its CRS, if it has one, is that of the result.";
    public static final String OUTPUT_BBOX = BOX + " Default: the extent of the boundary, or else of the samples.";
    public static final String CELL_SIZE =
            "The side of a cell, in the units of the CRS of the result. The box grows east and"
                    + " south to fit. Default: about half the spacing of the samples.";
    public static final String OUTPUT_WIDTH = "The number of columns, in place of cellSize.";
    public static final String OUTPUT_HEIGHT = "The number of rows, in place of cellSize.";
    public static final String MAX_DISTANCE =
            "Cells get a value only within this many metres of a sample. Default: no limit.";

    public static final String ZONE_MODE =
            "clip makes one surface from all samples. separate fits each zone from its own. Default: clip.";

    private Inputs() {}

    public static Method method(@Nullable String text) {
        return Method.parse(text == null || text.isBlank() ? "auto" : text);
    }
}
