package org.geoshepard.core.internal.patch;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.geoshepard.core.internal.cover.AdaptiveCover;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.SoftClampedField;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.index.SpreadSamples;
import org.geoshepard.core.internal.selection.LocalShapeSearch;

/** Picks the samples for each patch of {@code rbf-pum}, and says how they are to be fitted. One per thread. */
public final class PatchPlanner {

    private static final int PER_SECTOR = 2;

    /** A patch lies over a void if its centre is this many typical gaps, and this share of its radius, from any sample. */
    private static final double VOID_GAPS = 4;

    private static final double VOID_SHARE = 0.25;

    private final IndexedSamples cloud;
    private final double gap;
    private final RadialModel model;
    private final boolean choosesShape;
    private final boolean contours;
    private final NearestNeighbours nearest;
    private final boolean takesOwn;
    private final SpreadSamples spread;
    private final SectorSearch close;
    private final SectorSearch wide;

    public PatchPlanner(
            IndexedSamples cloud, Spacing spacing, RadialModel model, boolean choosesShape, boolean contours) {
        int count = PatchSettings.of(cloud).nearest();
        this.cloud = cloud;
        this.gap = spacing.typicalGap();
        this.model = model;
        this.choosesShape = choosesShape;
        this.contours = contours;
        this.nearest = new NearestNeighbours(cloud, 1);
        this.takesOwn = cloud.isLarge() && !contours && !choosesShape;
        this.spread = new SpreadSamples(cloud);
        this.close = new SectorSearch(cloud, count, PER_SECTOR);
        this.wide = new SectorSearch(cloud, 2 * count, 2 * PER_SECTOR);
    }

    /** In a large survey, a patch whose own samples spread all over it makes do with those. */
    public PatchPlan plan(AdaptiveCover.BoxPatch patch) {
        Optional<int[]> own = takesOwn ? spread.of(patch.box()) : Optional.empty();
        if (own.isPresent()) {
            return new PatchPlan(patch.weight(), own.get(), model, Optional.empty(), UnaryOperator.identity());
        }
        return withSurroundings(patch);
    }

    /**
     * Twice the samples go into a fit on contours, where those along a line repeat one another, and over a void, where
     * neighbouring fits would otherwise disagree. Nothing in a void tells a heading, so the kernel there is round.
     */
    private PatchPlan withSurroundings(AdaptiveCover.BoxPatch patch) {
        boolean isOverVoid = isOverVoid(patch.box());
        SectorSearch surroundings = contours || isOverVoid ? wide : close;
        int[] samples = surroundings.of(patch.box());
        RadialModel own = isOverVoid ? model.withAnisotropy(1) : model;
        return new PatchPlan(
                patch.weight(),
                samples,
                choosesShape ? LocalShapeSearch.start(own, patch.box().radius()) : own,
                choosesShape ? Optional.of(judging(surroundings.enclosing())) : Optional.empty(),
                contours ? betweenContours(samples, surroundings.enclosing()) : UnaryOperator.identity());
    }

    /** The far samples are not judged: they are there to steady the fit, and no shape would predict them. */
    private static IntPredicate judging(int[] enclosing) {
        Arrays.sort(enclosing);
        return sample -> Arrays.binarySearch(enclosing, sample) >= 0;
    }

    private UnaryOperator<ScalarField> betweenContours(int[] samples, int[] enclosing) {
        return fit -> SoftClampedField.betweenContours(fit, cloud, samples, enclosing);
    }

    private boolean isOverVoid(Box box) {
        nearest.find(cloud.metric().project(box.centre()));
        return nearest.distance(0) > Math.max(VOID_GAPS * gap, VOID_SHARE * box.radius());
    }
}
