package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * The geometric anisotropy of one fit, where it is known beforehand.
 *
 * @param axes their east is the long axis
 * @param ratio that of the long axis to the short one, 1 or more
 */
public record Ellipse(Frame axes, double ratio) {

    /** Across the long axis the kernel keeps its shape parameter, so that the smoothing along a profile stays the same. */
    public AnisotropyTransform transform(double shape) {
        return new AnisotropyTransform(
                axes.east().times(shape / ratio),
                axes.north().times(shape),
                axes.up().times(shape));
    }

    /** The length of an offset, with its part along the long axis shrunk by the ratio. */
    public double lengthOf(Vector offset) {
        return transform(1).apply(offset).length();
    }
}
