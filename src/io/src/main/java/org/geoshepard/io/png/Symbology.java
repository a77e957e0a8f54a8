package org.geoshepard.io.png;

/**
 * How the values of a raster become colours.
 *
 * @param title what the values are, with their unit
 * @param relief 1 for heights, -1 for depths, and 0 for anything else, which is not shaded
 */
record Symbology(String title, Axis axis, ColourRamp ramp, Distribution values, int relief) {

    /** A value beyond the axis gets the colour of its end. */
    int colourOf(double value) {
        return ramp.at(Math.max(0, Math.min(1, axis.positionOf(value))));
    }

    /** The colour that the map has on level ground. */
    int legendColourAt(double position) {
        return relief == 0 ? ramp.at(position) : Hillshade.onLevelGround(ramp.at(position));
    }

    boolean clipsLowValues() {
        return axis.positionOf(values.min()) < 0;
    }

    boolean clipsHighValues() {
        return axis.positionOf(values.max()) > 1;
    }
}
