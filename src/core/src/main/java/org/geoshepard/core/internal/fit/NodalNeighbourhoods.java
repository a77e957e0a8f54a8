package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SectorSearch;

/**
 * Selects the samples for a nodal function. They are the nearest neighbours of its node, as in Renka (1988), unless
 * those do not determine a polynomial, as along a track or a borehole. Then a sector search adds samples from all
 * directions. One per thread.
 */
public final class NodalNeighbourhoods {
    /** How many samples of the sector search are added at a time: about one for each sector. */
    private static final int BATCH = 12;

    private final IndexedSamples samples;
    private final Monomials monomials;
    private final int size;
    private final NearestNeighbours nearest;
    private final SectorSearch sectors;
    private double radius;

    /** Selects {@code size} samples or more, including the node, to determine these monomials. */
    public NodalNeighbourhoods(IndexedSamples samples, Monomials monomials, int size) {
        this.samples = samples;
        this.monomials = monomials;
        this.size = Math.min(size, samples.size());
        this.nearest = new NearestNeighbours(samples, size + 1);
        this.sectors = new SectorSearch(samples, 0, monomials.degree());
    }

    /** The sample itself comes first, and its nearest next. */
    public int[] of(int sample) {
        Vector centre = samples.points().get(sample);
        nearest.find(centre);
        radius = nearest.enclosingRadius(size);
        int[] near = Arrays.copyOf(nearest.samplesFrom(0), size);
        if (size == samples.size() || LejaPoints.areWellSpread(samples, monomials, near)) {
            return near;
        }
        int[] around = sectors.of(Box.at(centre), Double.POSITIVE_INFINITY, other -> true);
        int[] all = IntStream.concat(Arrays.stream(near), Arrays.stream(around))
                .distinct()
                .toArray();
        int[] selected = near;
        do {
            selected = Arrays.copyOf(all, Math.min(all.length, selected.length + BATCH));
        } while (selected.length < all.length && !LejaPoints.areWellSpread(samples, monomials, selected));
        radius = 2 * samples.points().radiusOf(selected);
        return selected;
    }

    /** The radius of influence for the last selection, at which the weights should fall to zero. */
    double radius() {
        return radius;
    }
}
