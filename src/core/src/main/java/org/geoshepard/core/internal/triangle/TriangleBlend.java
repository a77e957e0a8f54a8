package org.geoshepard.core.internal.triangle;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.internal.engine.Field;
import org.geoshepard.core.internal.engine.Scratch;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.index.Nearest;
import org.geoshepard.core.internal.space.Jet;
import org.geoshepard.core.internal.space.Points;
import org.geoshepard.core.internal.space.Vector;

/**
 * Blends linear fits on triangles, each weighted by the product of its corners' ground distances to a negative power.
 *
 * <p>The method as published sums over all triangles. Here those at the nearest samples count, and fade out as their
 * nearest corner reaches the first sample left out, so the surface stays continuous and costs the same at any size.
 */
public final class TriangleBlend implements Field {

    /** Widens the reach by a hair, so that some weight remains where the nearest samples are all equally far. */
    private static final double MARGIN = 1 + 1e-6;

    /** The fit is the value at the first corner, plus the slope times the offset from it. */
    private record Facet(Triangle triangle, Vector slope) {}

    private interface Visitor {
        void visit(Facet facet, int rank);
    }

    private final Cloud cloud;
    private final double power;
    private final int count;
    private final List<List<Facet>> facetsAt = new ArrayList<>();

    /**
     * Blends the triangles at up to {@code neighbors} samples. On the sphere, a fit is by default the sum of the corners'
     * values times the spherical barycentric coordinates, which exceed 1 in total and so bulge a constant.
     *
     * @param affine whether to use the flat triangle's coordinates instead, which keep a constant
     */
    public TriangleBlend(Cloud cloud, List<Triangle> triangles, double power, int neighbors, boolean affine) {
        this.cloud = cloud;
        this.power = power;
        this.count = Math.min(neighbors, cloud.size());
        IntStream.range(0, cloud.size()).forEach(sample -> facetsAt.add(new ArrayList<>(2)));
        for (Triangle triangle : triangles) {
            Facet facet = new Facet(
                    triangle, slopeOn(triangle, affine || cloud.metric().curvature() == 0));
            IntStream.range(0, 3)
                    .forEach(corner -> facetsAt.get(triangle.corner(corner)).add(facet));
        }
        if (facetsAt.stream().anyMatch(List::isEmpty)) {
            throw new BadInputException(
                    "The method triangular needs three or more samples that are not on one line. Use auto or idw.");
        }
    }

    private Vector slopeOn(Triangle triangle, boolean affine) {
        Vector first = cloud.points().get(triangle.a());
        Vector ab = cloud.points().get(triangle.b()).minus(first);
        Vector ac = cloud.points().get(triangle.c()).minus(first);
        double level = cloud.value(triangle.a());
        // The third condition: no change upwards, or the value 0 at the centre of the sphere.
        Vector up = affine ? cloud.metric().frameAt(first).up() : first;
        return ac.cross(up)
                .times(cloud.value(triangle.b()) - level)
                .plus(up.cross(ab).times(cloud.value(triangle.c()) - level))
                .plus(ab.cross(ac).times(affine ? 0 : level))
                .times(1 / ab.cross(ac).dot(up));
    }

    @Override
    public void evaluate(Points positions, double[] values, Scratch scratch) {
        Nearest nearest = new Nearest(cloud, count + 1);
        for (int i = 0; i < positions.size; i++) {
            values[i] = valueAt(positions.get(i), nearest);
        }
    }

    private double valueAt(Vector position, Nearest nearest) {
        nearest.find(position);
        if (nearest.distance(0) == 0) {
            return cloud.value(nearest.sample(0));
        }
        double reach =
                nearest.size() > count ? MARGIN * Math.pow(nearest.distance(count), 2) : Double.POSITIVE_INFINITY;
        double unit = unitAt(nearest);
        double[] sums = new double[2];
        forEachFacet(position, nearest, (facet, rank) -> {
            double product = 1;
            for (int corner = 0; corner < 3; corner++) {
                product *= unit
                        / cloud.metric()
                                .groundDistance(Math.sqrt(
                                        cloud.points().squaredDistance(facet.triangle.corner(corner), position)));
            }
            double share = nearest.distance(rank) * nearest.distance(rank) / reach;
            double fade = 1 - share * share;
            double weight = fade * fade * (power == 2 ? product * product : Math.pow(product, power));
            sums[0] += weight * fitAt(facet, position);
            sums[1] += weight;
        });
        return sums[0] / sums[1];
    }

    @Override
    public Jet jetAt(Vector exact) {
        Nearest nearest = new Nearest(cloud, count + 1);
        nearest.find(exact);
        // The weights have a pole at a sample, but the surface is smooth there, so a hair away will do for derivatives.
        Vector hair = cloud.metric().frameAt(exact).east().times(1e-5 * nearest.distance(1));
        Vector position = nearest.distance(0) < hair.length() / 2 ? exact.plus(hair) : exact;
        double value = valueAt(exact, nearest);
        nearest.find(position);
        Jet inverseReach = nearest.size() > count
                ? squaredDistance(nearest.sample(count), position).times(MARGIN).pow(-1)
                : Jet.ZERO;
        double unit = unitAt(nearest);
        Jet[] sums = {Jet.ZERO, Jet.ZERO};
        forEachFacet(position, nearest, (facet, rank) -> {
            Jet share = squaredDistance(nearest.sample(rank), position).times(inverseReach);
            Jet fade = Jet.constant(1).plus(share.times(share).times(-1));
            Jet weight = fade.times(fade);
            for (int corner = 0; corner < 3; corner++) {
                Jet chord =
                        squaredDistance(facet.triangle.corner(corner), position).pow(0.5);
                weight = weight.times(
                        cloud.metric().groundDistance(chord).times(1 / unit).pow(-power));
            }
            // As departures from the value, which keeps the huge weights near a sample from cancelling.
            sums[0] = sums[0].plus(weight.times(Jet.linear(fitAt(facet, position) - value, facet.slope)));
            sums[1] = sums[1].plus(weight);
        });
        return sums[0].over(sums[1]).withValue(value);
    }

    /** Distances are taken relative to this one, so that no power overflows. */
    private static double unitAt(Nearest nearest) {
        return Math.cbrt(nearest.distance(0) * nearest.distance(1) * nearest.distance(2));
    }

    /** Visits each triangle once, with the rank of its nearest corner. */
    private void forEachFacet(Vector position, Nearest nearest, Visitor visitor) {
        for (int rank = 0; rank < count; rank++) {
            for (Facet facet : facetsAt.get(nearest.sample(rank))) {
                if (nearestCorner(facet.triangle, position) == nearest.sample(rank)) {
                    visitor.visit(facet, rank);
                }
            }
        }
    }

    private int nearestCorner(Triangle triangle, Vector position) {
        double a = cloud.points().squaredDistance(triangle.a(), position);
        double b = cloud.points().squaredDistance(triangle.b(), position);
        double c = cloud.points().squaredDistance(triangle.c(), position);
        return a <= b && a <= c ? triangle.a() : b <= c ? triangle.b() : triangle.c();
    }

    private double fitAt(Facet facet, Vector position) {
        return cloud.value(facet.triangle.a())
                + facet.slope.dot(position.minus(cloud.points().get(facet.triangle.a())));
    }

    private Jet squaredDistance(int sample, Vector position) {
        return Jet.squaredLength(position.minus(cloud.points().get(sample)));
    }
}
