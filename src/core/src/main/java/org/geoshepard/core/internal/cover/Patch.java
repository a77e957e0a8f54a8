package org.geoshepard.core.internal.cover;

/** One of the overlapping sets of a cover. */
public interface Patch {

    /** The weight of the patch's fit in the blend. */
    Weight weight();
}
