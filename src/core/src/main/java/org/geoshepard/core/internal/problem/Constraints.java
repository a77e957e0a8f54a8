package org.geoshepard.core.internal.problem;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.geoshepard.core.internal.index.IndexedLines;
import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * What is known of a surface besides its samples. Nothing here refers to a sample by its index, so constraints survive
 * reordering and merging.
 *
 * @param breaklines where the slope may jump; the surface passes through those that have values
 * @param faults where the value may jump
 * @param centerlines along which the surface changes slowly
 * @param streams valley bottoms, in no particular direction
 */
public record Constraints(
        Contours contours,
        IndexedLines breaklines,
        IndexedLines faults,
        IndexedLines centerlines,
        IndexedLines streams,
        Water water,
        Covariate covariate) {
    public static final Constraints NONE = new Constraints(
            Contours.NONE, IndexedLines.NONE, IndexedLines.NONE, IndexedLines.NONE, IndexedLines.NONE, Water.NONE);

    /** Without a raster of a covariate. */
    public Constraints(
            Contours contours,
            IndexedLines breaklines,
            IndexedLines faults,
            IndexedLines centerlines,
            IndexedLines streams,
            Water water) {
        this(contours, breaklines, faults, centerlines, streams, water, Covariate.NONE);
    }

    public Constraints with(Covariate other) {
        return new Constraints(contours, breaklines, faults, centerlines, streams, water, other);
    }

    public Constraints with(Contours others) {
        return new Constraints(others, breaklines, faults, centerlines, streams, water, covariate);
    }

    public Constraints with(Water other) {
        return new Constraints(contours, breaklines, faults, centerlines, streams, other, covariate);
    }

    /** The constraints that apply to some of the samples. */
    Constraints restrictedTo(IndexedSamples samples) {
        return with(contours.restrictedTo(samples));
    }

    /** The names of the kinds of lines that are present. Contours are not among them, since they are samples too. */
    public List<String> kindsOfLines() {
        return Stream.of(
                        Map.entry("breaklines", breaklines),
                        Map.entry("faults", faults),
                        Map.entry("centerlines", centerlines),
                        Map.entry("streams", streams))
                .filter(kind -> !kind.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
    }
}
