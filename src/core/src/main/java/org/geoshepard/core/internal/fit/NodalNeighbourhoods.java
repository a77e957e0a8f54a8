package org.geoshepard.core.internal.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SectorSearch;

/**
 * Picks the samples for a fit that belongs to one of them. They are its nearest, as the papers have it, unless those do not
 * determine a polynomial, as along a track or a borehole. Then samples from all round join them. One per thread.
 */
public final class NodalNeighbourhoods {
    /** How many samples from all round join at a time: about one for each direction. */
    private static final int BATCH = 12;

    private final IndexedSamples cloud;
    private final Monomials monomials;
    private final int size;
    private final NearestNeighbours nearest;
    private final SectorSearch surroundings;
    private double radius;

    /** Picks {@code size} samples or more, counting the one at the centre, to determine these monomials. */
    public NodalNeighbourhoods(IndexedSamples cloud, Monomials monomials, int size) {
        this.cloud = cloud;
        this.monomials = monomials;
        this.size = Math.min(size, cloud.size());
        this.nearest = new NearestNeighbours(cloud, size + 1);
        this.surroundings = new SectorSearch(cloud, 0, monomials.degree());
    }

    /** The sample itself comes first, and its nearest next. */
    public int[] of(int sample) {
        Vector centre = cloud.points().get(sample);
        nearest.find(centre);
        radius = nearest.radiusRound(size);
        int[] near = Arrays.copyOf(nearest.samplesFrom(0), size);
        if (size == cloud.size() || LejaPoints.areWellSpread(cloud, monomials, near)) {
            return near;
        }
        int[] round = surroundings.of(Box.at(centre), Double.POSITIVE_INFINITY, other -> true);
        int[] all = IntStream.concat(Arrays.stream(near), Arrays.stream(round))
                .distinct()
                .toArray();
        int[] picked = near;
        do {
            picked = Arrays.copyOf(all, Math.min(all.length, picked.length + BATCH));
        } while (picked.length < all.length && !LejaPoints.areWellSpread(cloud, monomials, picked));
        radius = 2 * cloud.points().radiusOf(picked);
        return picked;
    }

    /** The distance at which the say of the samples last picked should fall to nothing. */
    double radius() {
        return radius;
    }
}
