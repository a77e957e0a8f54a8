package org.geoshepard.core.internal.cover;

/** One of the overlapping sets of a cover. */
public interface Patch {

    /** The say that the patch's fit has in the blend. */
    Weight weight();
}
