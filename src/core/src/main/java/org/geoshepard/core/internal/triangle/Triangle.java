package org.geoshepard.core.internal.triangle;

import java.util.Arrays;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.space.Vector;

/** Three samples, in rising order. */
public record Triangle(int a, int b, int c) {

    /** A triangle lower than this share of its longest side has no slope across it that rounding leaves intact. */
    private static final double THINNEST = 1e-7;

    static Triangle of(int... corners) {
        Arrays.sort(corners);
        return new Triangle(corners[0], corners[1], corners[2]);
    }

    int corner(int index) {
        return index == 0 ? a : index == 1 ? b : c;
    }

    /** The cube of the longest side over twice the area, which bounds the error of a linear fit. Infinite if it is flat. */
    double badness(Cloud cloud) {
        Vector first = cloud.points().get(a);
        Vector ab = cloud.points().get(b).minus(first);
        Vector ac = cloud.points().get(c).minus(first);
        double longest = Math.max(ab.minus(ac).length(), Math.max(ab.length(), ac.length()));
        // Seen from above, so that three samples on a great circle count as collinear.
        double area = Math.abs(ab.cross(ac).dot(cloud.metric().frameAt(first).up()));
        return area > THINNEST * longest * longest ? longest * longest * longest / area : Double.POSITIVE_INFINITY;
    }
}
