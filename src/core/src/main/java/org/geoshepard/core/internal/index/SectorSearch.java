package org.geoshepard.core.internal.index;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * Picks the samples on which to fit the surface within a box: all that it holds, the nearest beyond it, and then a few in
 * every direction, however far. The nearest alone would often lie on one track or contour, and a fit on them would run
 * wild across the gap to the next. One per thread.
 */
public final class SectorSearch {

    /** How far to look, in radii of the box. Samples beyond add nothing but rounding error to a fit. */
    private static final double REACH = 100;

    /** A sector's next sample lies this many times as far out as its last, so that the two show a slope. */
    private static final double STEP_OUT = 1.4;

    private final IndexedSamples cloud;
    private final int nearest;
    private final int perSector;
    private final BestFirstTraversal walk;

    private final Sectors sectors;
    private final int[] filled;
    private final double[] firstDistance;
    private final double[] lastDistance;
    private final BitSet enclosing = new BitSet();
    private int[] picked = new int[128];
    private int count;

    /** Picks at least the {@code nearest} samples whatever their direction, and up to {@code perSector} in each. */
    public SectorSearch(IndexedSamples cloud, int nearest, int perSector) {
        this.cloud = cloud;
        this.nearest = nearest;
        this.perSector = perSector;
        this.walk = new BestFirstTraversal(cloud.tree());
        this.sectors = new Sectors(cloud.metric());
        this.filled = new int[sectors.count()];
        this.firstDistance = new double[filled.length];
        this.lastDistance = new double[filled.length];
    }

    /** The samples for a box. */
    public int[] of(Box box) {
        return of(box, box.radius(), sample -> true);
    }

    /** The same among the {@code eligible} samples, looking as far as for a box whose radius is {@code scale}. */
    public int[] of(Box box, double scale, IntPredicate eligible) {
        sectors.centreOn(box.centre());
        Arrays.fill(filled, 0);
        enclosing.clear();
        count = 0;
        int vacancies = filled.length * perSector;
        walk.start(box.bounds(), REACH * scale);
        for (int sample = walk.next(); sample >= 0; sample = walk.next()) {
            if (!eligible.test(sample)) {
                continue;
            }
            int rank = walk.isInside() ? 0 : rankInSector(sample, box.centre());
            if (walk.isInside() || rank > 0 || count < nearest) {
                pick(sample, walk.isInside() || rank == 1);
            }
            vacancies -= rank > 0 ? 1 : 0;
            if (vacancies == 0 && count >= nearest) {
                break;
            }
        }
        return Arrays.copyOf(picked, count);
    }

    /** Of the samples last picked, those in the box and the first in each direction. */
    public int[] enclosing() {
        return enclosing.stream().map(place -> picked[place]).toArray();
    }

    /**
     * How far from a sample another is met in the median direction, among those where one is met at all. On a track
     * this measures the gap to the next track, and not the step along it. It is 0 for a lone sample.
     */
    double clearance(int sample) {
        of(Box.at(cloud.points().get(sample)), Double.POSITIVE_INFINITY, other -> true);
        double[] met = IntStream.range(0, filled.length)
                .filter(sector -> filled[sector] > 0)
                .mapToDouble(sector -> firstDistance[sector])
                .sorted()
                .toArray();
        return met.length == 0 ? 0 : met[met.length / 2];
    }

    private void pick(int sample, boolean encloses) {
        if (count == picked.length) {
            picked = Arrays.copyOf(picked, 2 * count);
        }
        if (encloses) {
            enclosing.set(count);
        }
        picked[count++] = sample;
    }

    /** Enters a sample in its sector, and returns its rank there from 1, or 0 if the sector does not need it. */
    private int rankInSector(int sample, Vector centre) {
        int sector = sectors.of(cloud.points(), sample);
        if (filled[sector] == perSector) {
            return 0;
        }
        double distance = Math.sqrt(cloud.points().squaredDistance(sample, centre));
        if (filled[sector] == 0) {
            firstDistance[sector] = distance;
        } else if (distance < STEP_OUT * lastDistance[sector]) {
            return 0;
        }
        lastDistance[sector] = distance;
        return ++filled[sector];
    }
}
