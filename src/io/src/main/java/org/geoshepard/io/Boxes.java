package org.geoshepard.io;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.BiFunction;
import org.geoshepard.core.BadInputException;
import org.geoshepard.wps.internal.referencing.Crs;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;

/** Parses a bounding box written as {@code west,south,east,north}, with an optional CRS after another comma. */
public final class Boxes {
    private Boxes() {}

    /** The function decodes a CRS, given the name of the input and the text. */
    public static ReferencedEnvelope parse(
            String input, String text, BiFunction<String, String, CoordinateReferenceSystem> crs) {
        String[] parts = text.split(",", 5);
        double[] edges;
        try {
            edges = Arrays.stream(parts)
                    .limit(4)
                    .mapToDouble(part -> new BigDecimal(part.strip()).doubleValue())
                    .toArray();
        } catch (NumberFormatException e) {
            edges = new double[0];
        }
        if (edges.length == 4 && edges[0] <= 180 && edges[2] >= -180 && edges[0] - edges[2] > 180) {
            // A box that crosses the antimeridian, written as in GeoJSON.
            edges[2] += 360;
        }
        if (edges.length < 4 || edges[0] >= edges[2] || edges[1] >= edges[3]) {
            throw new BadInputException(
                    "%s must be west,south,east,north, with west < east and south < north, not \"%s\". Across the antimeridian, continue past 180: 170,-20,190,-10.",
                    input, text);
        }
        return new ReferencedEnvelope(
                edges[0],
                edges[2],
                edges[1],
                edges[3],
                parts.length > 4 ? Crs.horizontal(crs.apply(input, parts[4])) : null);
    }
}
