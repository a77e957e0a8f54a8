package org.geoshepard.core.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.space.Bounds;
import org.geoshepard.core.internal.space.Box;

/**
 * Covers all of space with overlapping boxes, halving each until it holds few samples. Because the count includes the
 * overlap, boxes shrink gradually towards a cluster, and none has to fit more samples than the limit.
 */
public final class AdaptiveCover {

    /**
     * How far a box reaches out where that takes in no more samples, in halves of its cell. Fits disagree most over empty
     * ground, and a narrow overlap there would show as a seam.
     */
    private static final double[] SPREADS = {2, 3, 4};

    /** A box, whose samples a fit must pass through, and its weight, which beyond the root box reaches to infinity. */
    public record BoxPatch(Box box, Weight weight) implements Patch {}

    private final Cloud cloud;
    private final double overlap;
    private final Bounds rootBounds;

    private AdaptiveCover(Cloud cloud, double overlap) {
        this.overlap = overlap;
        this.cloud = cloud;
        this.rootBounds = cloud.root().bounds();
    }

    /**
     * Boxes with up to {@code limit} samples each. Neighbours in the list are neighbours in space. Those that have
     * no say where the surface is wanted are left out.
     *
     * @param overlap a box's side over that of its cell, between 1 and 2
     */
    public static List<BoxPatch> of(Cloud cloud, int limit, double overlap, Job job) {
        AdaptiveCover cover = new AdaptiveCover(cloud, overlap);
        List<Box> cells = new ArrayList<>();
        cover.divide(cloud.root(), limit, cells, job);
        BoxPatch[] patches = new BoxPatch[cells.size()];
        job.forEach(patches.length, i -> patches[i] = cover.patchOver(cells.get(i)));
        return Arrays.stream(patches)
                .filter(patch -> cloud.isWantedIn(patch.weight().support()))
                .toList();
    }

    private void divide(Box cell, int limit, List<Box> cells, Job job) {
        if (!cloud.isWantedIn(cell.scaled(SPREADS[SPREADS.length - 1]).bounds().openedBeyond(rootBounds))) {
            return;
        }
        // A cell at a side of the root box also stands for all that lies beyond it.
        if (!cloud.metric().meets(cell)
                && rootBounds.contains(cell.scaled(overlap).bounds())) {
            return;
        }
        if (cloud.tree().holdsMoreThan(limit, cell.scaled(overlap).bounds())) {
            divide(cell.lower(), limit, cells, job);
            divide(cell.upper(), limit, cells, job);
        } else {
            cells.add(cell);
            if (cells.size() % 4096 == 0) {
                job.progress(0);
            }
        }
    }

    private BoxPatch patchOver(Box cell) {
        Bounds bounds = cell.scaled(overlap).bounds();
        boolean[] blocked = new boolean[2 * cloud.metric().axes()];

        for (double spread : SPREADS) {
            for (int side = 0; side < blocked.length; side++) {
                if (!blocked[side]) {
                    Bounds wider =
                            bounds.withSide(side, cell.scaled(spread).bounds().side(side));
                    Bounds gained = wider.withSide(side ^ 1, bounds.side(side));
                    blocked[side] = cloud.tree().holdsMoreThan(0, gained);
                    bounds = blocked[side] ? bounds : wider;
                }
            }
        }
        return new BoxPatch(bounds.box(), new BoxWeight(cell.centre(), bounds.openedBeyond(rootBounds)));
    }
}
