package org.geoshepard.core.internal.cover;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.index.IndexedSamples;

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

    /** Threads take a region at a time, which has at least about this many patches where it has samples. */
    private static final int REGION = 16;

    /** A box, whose samples a fit must pass through, and its weight, which beyond the root box reaches to infinity. */
    public record BoxPatch(Box box, Weight weight) implements Patch {}

    private final IndexedSamples cloud;
    private final double overlap;
    private final double blend;
    private final Bounds rootBounds;

    private AdaptiveCover(IndexedSamples cloud, double overlap, double blend) {
        this.blend = blend;
        this.overlap = overlap;
        this.cloud = cloud;
        this.rootBounds = cloud.root().bounds();
    }

    /**
     * Boxes with up to {@code limit} samples each. Neighbours in the list are neighbours in space. Those that have
     * no say where the surface is wanted are left out.
     *
     * @param overlap a box's side over that of its cell, between 1 and 2
     * @param blend the same for its weight, which may stop short of the box on a side where samples go on
     */
    public static List<BoxPatch> of(IndexedSamples cloud, int limit, double overlap, double blend, Job job) {
        AdaptiveCover cover = new AdaptiveCover(cloud, overlap, blend);
        List<Box> regions = new ArrayList<>();
        cover.divide(cloud.root(), bounds -> cloud.tree().plainlyHoldsMoreThan(REGION * limit, bounds), region -> {
            job.progress(0);
            regions.add(region);
        });
        List<List<BoxPatch>> patches = new ArrayList<>(Collections.nCopies(regions.size(), List.of()));
        job.forEach(regions.size(), i -> patches.set(i, cover.patchesIn(regions.get(i), limit)));
        return patches.stream().flatMap(List::stream).toList();
    }

    private List<BoxPatch> patchesIn(Box region, int limit) {
        List<BoxPatch> patches = new ArrayList<>();
        divide(region, bounds -> cloud.tree().holdsMoreThan(limit, bounds), cell -> {
            BoxPatch patch = patchOver(cell);
            if (cloud.isWantedIn(patch.weight().support())) {
                patches.add(patch);
            }
        });
        return patches;
    }

    private void divide(Box cell, Predicate<Bounds> isCrowded, Consumer<Box> cells) {
        if (!cloud.isWantedIn(cell.scaled(SPREADS[SPREADS.length - 1]).bounds().openedBeyond(rootBounds))) {
            return;
        }
        // A cell at a side of the root box also stands for all that lies beyond it.
        if (!cloud.metric().meets(cell)
                && rootBounds.contains(cell.scaled(overlap).bounds())) {
            return;
        }
        if (isCrowded.test(cell.scaled(overlap).bounds())) {
            divide(cell.lower(), isCrowded, cells);
            divide(cell.upper(), isCrowded, cells);
        } else {
            cells.accept(cell);
        }
    }

    private BoxPatch patchOver(Box cell) {
        Bounds bounds = cell.scaled(overlap).bounds();
        Bounds support = cell.scaled(blend).bounds();
        boolean[] blocked = new boolean[2 * cloud.metric().axes()];

        for (double spread : SPREADS) {
            for (int side = 0; side < blocked.length; side++) {
                if (!blocked[side]) {
                    Bounds wider =
                            bounds.withSide(side, cell.scaled(spread).bounds().side(side));
                    Bounds gained = wider.withSide(side ^ 1, bounds.side(side));
                    blocked[side] = cloud.tree().holdsMoreThan(0, gained);
                    if (!blocked[side]) {
                        bounds = wider;
                        support = support.withSide(side, wider.side(side));
                    }
                }
            }
        }
        return new BoxPatch(bounds.box(), new BoxWeight(cell.centre(), support.openedBeyond(rootBounds)));
    }
}
