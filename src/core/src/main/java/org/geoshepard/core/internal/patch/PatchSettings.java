package org.geoshepard.core.internal.patch;

import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * The sizes of the patches of the adaptive cover and of their fits, which trade time for accuracy. The package {@code
 * selection} describes the cases on which they were measured.
 */
public enum PatchSettings {

    /**
     * The mean RMSE is 0.3 % higher with 80 samples in a patch, 0.3 % higher with an overlap of 1.2, 0.5 % higher with
     * 32 nearest samples and no lower with 88. With 20 samples in a patch it is 0.4 % lower, for about twice the fits.
     */
    ACCURATE(/* maxSamples= */ 40, /* overlap= */ 1.5, /* weightOverlap= */ 1.5, /* nearest= */ 56),

    /**
     * For a large survey. Most patches are fitted on their own samples, so they are larger and overlap more, and the
     * narrower weights shorten evaluation. Forced on the eight larger cases, these settings and the lack of anisotropy
     * add 2 % to the mean RMSE, and 5 % at worst.
     */
    FAST(/* maxSamples= */ 88, /* overlap= */ 1.6, /* weightOverlap= */ 1.3, /* nearest= */ 32),

    /** The same on the sphere or in a volume, where boxes overlap along three axes and so cost more. A judgement. */
    FAST_3D(/* maxSamples= */ 72, /* overlap= */ 1.4, /* weightOverlap= */ 1.3, /* nearest= */ 32);

    private final int maxSamples;
    private final double overlap;
    private final double weightOverlap;
    private final int nearest;

    PatchSettings(int maxSamples, double overlap, double weightOverlap, int nearest) {
        this.maxSamples = maxSamples;
        this.overlap = overlap;
        this.weightOverlap = weightOverlap;
        this.nearest = nearest;
    }

    public static PatchSettings of(IndexedSamples samples) {
        if (!samples.isLarge()) {
            return ACCURATE;
        }
        return samples.metric().axes() == 2 ? FAST : FAST_3D;
    }

    /** The maximum number of samples inside one patch. */
    public int maxSamples() {
        return maxSamples;
    }

    /** The ratio of a patch's side to that of its cell. */
    public double overlap() {
        return overlap;
    }

    /**
     * The same for the support of its weight, which may exclude the edge of the patch, where the fit is least accurate.
     */
    public double weightOverlap() {
        return weightOverlap;
    }

    /** The nearest samples in a fit, before those of the sector search. */
    int nearest() {
        return nearest;
    }

    /** Whether {@code auto} tries anisotropy, which takes five solves for each patch. */
    public boolean triesAnisotropy() {
        return this == ACCURATE;
    }
}
