package org.geoshepard.core.internal.fit;

import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Jet;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * Geometric anisotropy and the shape parameter as one linear map, given by its rows, from ground offsets to the offsets
 * that a kernel is applied to.
 */
public record AnisotropyTransform(Vector rowX, Vector rowY, Vector rowZ) {

    public static AnisotropyTransform isotropic(double shape) {
        return new AnisotropyTransform(Vector.X.times(shape), Vector.Y.times(shape), Vector.Z.times(shape));
    }

    /** Makes the kernel {@code ratio} times as long in one direction as across it, and preserves its area. */
    static AnisotropyTransform anisotropic(double shape, Frame frame, double direction, double ratio) {
        double stretch = Math.sqrt(ratio);
        Frame turned = frame.rotated(direction);
        return new AnisotropyTransform(
                turned.east().times(shape / stretch),
                turned.north().times(shape * stretch),
                turned.up().times(shape));
    }

    Vector apply(Vector offset) {
        return new Vector(rowX.dot(offset), rowY.dot(offset), rowZ.dot(offset));
    }

    /** The scaled offsets of positions from an origin. */
    void apply(Points positions, Vector origin, Points scaled) {
        scaled.size = positions.size;
        project(positions, origin, rowX, scaled.x);
        project(positions, origin, rowY, scaled.y);
        project(positions, origin, rowZ, scaled.z);
    }

    /** The same for some of the positions. */
    void apply(Points positions, int[] indices, Vector origin, Points scaled) {
        scaled.setOffsets(positions, indices, origin);
        for (int i = 0; i < indices.length; i++) {
            double x = scaled.x[i];
            double y = scaled.y[i];
            double z = scaled.z[i];
            scaled.x[i] = x * rowX.x() + y * rowX.y() + z * rowX.z();
            scaled.y[i] = x * rowY.x() + y * rowY.y() + z * rowY.z();
            scaled.z[i] = x * rowZ.x() + y * rowZ.y() + z * rowZ.z();
        }
    }

    /** The dot products of a vector with the offsets of positions from an origin. */
    static void project(Points positions, Vector origin, Vector onto, double[] products) {
        double[] x = positions.x;
        double[] y = positions.y;
        double[] z = positions.z;
        int count = positions.size;
        for (int i = 0; i < count; i++) {
            products[i] =
                    (x[i] - origin.x()) * onto.x() + (y[i] - origin.y()) * onto.y() + (z[i] - origin.z()) * onto.z();
        }
    }

    /** Converts derivatives with respect to the scaled offset into derivatives on the ground, by the chain rule. */
    Jet pullBack(Jet scaled) {
        Vector byX = transposed(scaled.rowX());
        Vector byY = transposed(scaled.rowY());
        Vector byZ = transposed(scaled.rowZ());
        return new Jet(
                scaled.value(),
                transposed(scaled.gradient()),
                transposed(new Vector(byX.x(), byY.x(), byZ.x())),
                transposed(new Vector(byX.y(), byY.y(), byZ.y())),
                transposed(new Vector(byX.z(), byY.z(), byZ.z())));
    }

    private Vector transposed(Vector v) {
        return rowX.times(v.x()).plus(rowY.times(v.y())).plus(rowZ.times(v.z()));
    }
}
