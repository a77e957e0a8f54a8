package org.geoshepard.core.internal.index;

import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Metric;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/** Sectors around a centre, 30 degrees wide. A volume has four more that point steeply up, and four that point down. */
final class Sectors {
    private static final int HORIZONTAL = 12;
    private static final int STEEP = 8;
    private static final double ROOT_THREE = Math.sqrt(3);

    /** Rotates the sectors, in radians, so that no boundary between them runs along the rows of gridded samples. */
    private static final double ROTATION = 0.1;

    private final Metric metric;
    private final int count;
    private Vector centre = Vector.ZERO;
    private Frame frame = Frame.CARTESIAN;

    Sectors(Metric metric) {
        this.metric = metric;
        this.count = HORIZONTAL + (metric.dimension() == 3 ? STEEP : 0);
    }

    int count() {
        return count;
    }

    void centreOn(Vector position) {
        centre = position;
        frame = metric.frameAt(position).rotated(ROTATION);
    }

    int of(Points points, int i) {
        double x = along(frame.east(), points, i);
        double y = along(frame.north(), points, i);
        int quadrant = isNegative(x) + 2 * isNegative(y);
        if (count > HORIZONTAL) {
            double up = along(frame.up(), points, i);
            if (up * up > x * x + y * y) {
                return HORIZONTAL + 4 * isNegative(up) + quadrant;
            }
        }
        return 3 * quadrant
                + isNegative(ROOT_THREE * Math.abs(x) - Math.abs(y))
                + isNegative(Math.abs(x) - ROOT_THREE * Math.abs(y));
    }

    private double along(Vector axis, Points points, int i) {
        return (points.x[i] - centre.x()) * axis.x()
                + (points.y[i] - centre.y()) * axis.y()
                + (points.z[i] - centre.z()) * axis.z();
    }

    /** 1 or 0, without an unpredictable branch. */
    private static int isNegative(double value) {
        return (int) (Double.doubleToRawLongBits(value) >>> 63);
    }
}
