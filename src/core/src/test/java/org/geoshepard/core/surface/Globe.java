package org.geoshepard.core.surface;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.Vector;

/** Point sets on the unit sphere, as rows of longitude, latitude and value. */
final class Globe {

    static final Space UNIT = Space.sphere(1);

    private Globe() {}

    static double radicalInverse(int index, int base) {
        return index == 0 ? 0 : (index % base + radicalInverse(index / base, base)) / base;
    }

    static List<Vector> halton(int count) {
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> at(4 * Math.PI * radicalInverse(i, 3), 2 * radicalInverse(i, 2) - 1))
                .toList();
    }

    /** The spiral of Saff and Kuijlaars. */
    static List<Vector> spiral(int count) {
        List<Vector> points = new ArrayList<>();
        double longitude = 0;
        for (int k = 0; k < count; k++) {
            double z = -1 + 2.0 * k / (count - 1);
            longitude = k == 0 || k == count - 1 ? 0 : longitude + 3.6 / Math.sqrt(count * (1 - z * z));
            points.add(at(longitude, z));
        }
        return points;
    }

    static Vector at(double longitude, double z) {
        double fromAxis = Math.sqrt(1 - z * z);
        return new Vector(fromAxis * Math.cos(longitude), fromAxis * Math.sin(longitude), z);
    }

    static List<double[]> rows(List<Vector> points, ToDoubleFunction<Vector> field) {
        return points.stream()
                .map(p -> new double[] {Sphere.longitudeOf(p), Sphere.latitudeOf(p), field.applyAsDouble(p)})
                .toList();
    }

    static double waves(Vector p) {
        return Math.sin(3 * p.x()) * Math.cos(2 * p.y()) + p.z();
    }
}
