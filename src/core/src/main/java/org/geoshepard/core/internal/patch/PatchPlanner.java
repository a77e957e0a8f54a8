package org.geoshepard.core.internal.patch;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.geoshepard.core.internal.cover.AdaptiveCover;
import org.geoshepard.core.internal.fit.Adaptation;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.fit.Steering;
import org.geoshepard.core.internal.fit.Steering.Steered;
import org.geoshepard.core.internal.function.ScalarField;
import org.geoshepard.core.internal.function.SoftClampedField;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.index.SpreadSamples;
import org.geoshepard.core.internal.selection.LocalShapeSearch;

/**
 * Selects the samples and the model for each patch of the adaptive cover. The package {@code selection} describes the
 * cases on which the constants were measured. One per thread.
 */
public final class PatchPlanner {

    /** Two samples in a sector give a slope across a gap. The mean RMSE is within 0.3 % of this with 1 or 4. */
    private static final int SAMPLES_PER_SECTOR = 2;

    /**
     * A patch is in a void if its centre is this many typical gaps from every sample: about two sample spacings. A
     * judgement. The rule is against seams and gains no accuracy: without it the RMSE of eight cases is within 0.5 %,
     * and that of the rain gauges is 3.6 % lower.
     */
    private static final double VOID_MIN_GAPS = 4;

    /**
     * That distance must also exceed this fraction of the patch's radius, so that sparse samples are not taken for a
     * void. A judgement.
     */
    private static final double VOID_MIN_RADII = 0.25;

    /** The multiple of the usual samples for a fit on contours or in a void, which costs up to its cube in time. */
    private static final int WIDENING = 2;

    private final IndexedSamples samples;
    private final double gap;
    private final RadialModel model;
    private final boolean selectsShape;
    private final boolean contours;
    private final NearestNeighbours nearest;
    private final boolean mayUseInteriorOnly;
    private final SpreadSamples spread;
    private final SectorSearch narrow;
    private final SectorSearch wide;
    private final Steering steering;

    public PatchPlanner(
            IndexedSamples samples, Spacing spacing, RadialModel model, boolean selectsShape, boolean contours) {
        int count = PatchSettings.of(samples).nearest();
        this.samples = samples;
        this.gap = spacing.typicalGap();
        this.model = model;
        this.selectsShape = selectsShape;
        this.contours = contours;
        this.nearest = new NearestNeighbours(samples, 1);
        this.mayUseInteriorOnly = samples.isLarge()
                && !contours
                && !selectsShape
                && !model.adaptation().isSteered();
        this.steering = new Steering(samples, model.adaptation().profileSpacing(), count);
        this.spread = new SpreadSamples(samples);
        this.narrow = new SectorSearch(samples, count, SAMPLES_PER_SECTOR);
        this.wide = new SectorSearch(samples, WIDENING * count, WIDENING * SAMPLES_PER_SECTOR);
    }

    /** In a large survey, a patch whose own samples are well spread over it is fitted on those alone. */
    public PatchPlan plan(AdaptiveCover.BoxPatch patch) {
        return onInterior(patch)
                .orElseGet(() -> among(
                        patch, sample -> true, SectorSearch.reachFor(patch.box().radius())));
    }

    /** The plan on a patch's own samples, if those are enough. */
    public Optional<PatchPlan> onInterior(AdaptiveCover.BoxPatch patch) {
        Optional<int[]> interior = mayUseInteriorOnly ? spread.of(patch.box()) : Optional.empty();
        return interior.map(indices -> new PatchPlan(
                patch.weight(), indices, model, Optional.empty(), Optional.empty(), UnaryOperator.identity()));
    }

    /**
     * The plan on the {@code eligible} samples up to a distance from a patch. It uses more samples on contours, where those along a line are redundant, and in voids, where neighbouring fits
     * would otherwise disagree. Voids get an isotropic kernel, as they hold no evidence of a direction.
     */
    public PatchPlan among(AdaptiveCover.BoxPatch patch, IntPredicate eligible, double reach) {
        boolean isOverVoid = isOverVoid(patch.box());
        SectorSearch search = contours || isOverVoid ? wide : narrow;
        int[] indices = search.within(patch.box(), reach, eligible);
        RadialModel local = isOverVoid && !keepsAnisotropy(patch.box()) ? model.withAnisotropy(1) : model;
        Optional<Steered> steered = model.adaptation().isSteered()
                ? Optional.of(steering.at(patch.box().centre(), indices, eligible))
                : Optional.empty();
        return new PatchPlan(
                patch.weight(),
                steered.map(Steered::indices).orElse(indices),
                selectsShape ? LocalShapeSearch.start(local, patch.box().radius()) : local,
                steered.map(Steered::ellipse),
                selectsShape ? Optional.of(memberOf(search.enclosing())) : Optional.empty(),
                contours ? betweenContours(indices, search.enclosing()) : UnaryOperator.identity());
    }

    /**
     * Distant samples are not scored: they are there to stabilise the fit, and no shape parameter would predict them.
     */
    private static IntPredicate memberOf(int[] enclosing) {
        Arrays.sort(enclosing);
        return sample -> Arrays.binarySearch(enclosing, sample) >= 0;
    }

    private UnaryOperator<ScalarField> betweenContours(int[] indices, int[] enclosing) {
        return fit -> SoftClampedField.betweenContours(fit, samples, indices, enclosing);
    }

    /** This lowers the RMSE of the rain gauges by 3.7 %, and that of two clustered or sparse DEMs by 2 %. */
    private boolean keepsAnisotropy(Box overVoid) {
        return model.adaptation().edges() == Adaptation.Edges.ANISOTROPIC
                && samples.tree().containsMoreThan(0, overVoid.bounds());
    }

    private boolean isOverVoid(Box box) {
        nearest.find(samples.metric().project(box.centre()));
        return nearest.distance(0) > Math.max(VOID_MIN_GAPS * gap, VOID_MIN_RADII * box.radius());
    }
}
