package org.geoshepard.core.internal.patch;

import org.geoshepard.core.internal.index.IndexedSamples;

/**
 * How much work goes into each sample. A large survey gets a fraction of it, for about 2 % more error.
 *
 * @param patchSamples the most samples in one patch
 * @param overlap a patch's side over that of its cell
 * @param blend the same for its weight, which leaves out the rim where the fit is least sure
 * @param nearest the samples in a fit before those for each direction
 */
public record PatchSettings(
        int maxSamples, double overlap, double weightOverlap, int nearest, boolean triesAnisotropy) {

    private static final PatchSettings THOROUGH = new PatchSettings(40, 1.5, 1.5, 56, true);
    private static final PatchSettings BRISK = new PatchSettings(88, 1.6, 1.3, 32, false);

    /** Boxes that are cut along three axes overlap along all three. */
    private static final PatchSettings BRISK_IN_SPACE = new PatchSettings(72, 1.4, 1.3, 32, false);

    public static PatchSettings of(IndexedSamples cloud) {
        if (!cloud.isLarge()) {
            return THOROUGH;
        }
        return cloud.metric().axes() == 2 ? BRISK : BRISK_IN_SPACE;
    }
}
