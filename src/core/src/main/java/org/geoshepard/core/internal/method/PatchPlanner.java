package org.geoshepard.core.internal.method;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.geoshepard.core.internal.engine.AdaptiveCover;
import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.Restrained;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Nearest;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.index.SpreadSamples;
import org.geoshepard.core.internal.index.Surroundings;
import org.geoshepard.core.internal.space.Box;

/** Picks the samples for each patch of {@link RbfPum}, and says how they are to be fitted. One per thread. */
final class PatchPlanner {

    private static final int PER_SECTOR = 2;

    /** A patch lies over a void if its centre is this many typical gaps, and this share of its radius, from any sample. */
    private static final double VOID_GAPS = 4;

    private static final double VOID_SHARE = 0.25;

    private final Cloud cloud;
    private final double gap;
    private final RadialModel model;
    private final boolean choosesShape;
    private final boolean contours;
    private final Nearest nearest;
    private final boolean takesOwn;
    private final SpreadSamples spread;
    private final Surroundings close;
    private final Surroundings wide;

    PatchPlanner(Cloud cloud, Spacing spacing, RadialModel model, boolean choosesShape, boolean contours) {
        int count = Effort.on(cloud).nearest();
        this.cloud = cloud;
        this.gap = spacing.typicalGap();
        this.model = model;
        this.choosesShape = choosesShape;
        this.contours = contours;
        this.nearest = new Nearest(cloud, 1);
        this.takesOwn = cloud.isLarge() && !contours && !choosesShape;
        this.spread = new SpreadSamples(cloud);
        this.close = new Surroundings(cloud, count, PER_SECTOR);
        this.wide = new Surroundings(cloud, 2 * count, 2 * PER_SECTOR);
    }

    /** In a large survey, a patch whose own samples spread all over it makes do with those. */
    PatchPlan plan(AdaptiveCover.BoxPatch patch) {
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
        Surroundings surroundings = contours || isOverVoid ? wide : close;
        int[] samples = surroundings.of(patch.box());
        RadialModel own = isOverVoid ? model.withAnisotropy(1) : model;
        return new PatchPlan(
                patch.weight(),
                samples,
                choosesShape ? LocalShape.start(own, patch.box().radius()) : own,
                choosesShape ? Optional.of(judging(surroundings.enclosing())) : Optional.empty(),
                contours ? betweenContours(samples, surroundings.enclosing()) : UnaryOperator.identity());
    }

    /** The far samples are not judged: they are there to steady the fit, and no shape would predict them. */
    private static IntPredicate judging(int[] enclosing) {
        Arrays.sort(enclosing);
        return sample -> Arrays.binarySearch(enclosing, sample) >= 0;
    }

    private UnaryOperator<Field> betweenContours(int[] samples, int[] enclosing) {
        return fit -> Restrained.betweenContours(fit, cloud, samples, enclosing);
    }

    private boolean isOverVoid(Box box) {
        nearest.find(cloud.metric().project(box.centre()));
        return nearest.distance(0) > Math.max(VOID_GAPS * gap, VOID_SHARE * box.radius());
    }
}
