package org.geoshepard.bench.data;

import java.util.Random;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Sphere;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;

/** Spatial distributions of samples on the unit sphere. */
public enum GlobeDistribution {
    EVEN {
        @Override
        Vector position(int index, int count, Random random) {
            return SPHERE.positionOf(360 * random.nextDouble(), Math.toDegrees(Math.asin(2 * random.nextDouble() - 1)));
        }
    },
    /** The ground track of a satellite: 127.3 orbits inclined at 66 degrees, 12.7 of them a day. */
    TRACKS {
        @Override
        Vector position(int index, int count, Random random) {
            double angle = 2 * Math.PI * 127.3 * index / count;
            return SPHERE.positionOf(
                    Math.toDegrees(Math.atan2(0.4 * Math.sin(angle), Math.cos(angle)) - angle / 12.7),
                    Math.toDegrees(Math.asin(0.917 * Math.sin(angle))));
        }
    },
    /** Like weather stations: nine in ten lie on a fiftieth of the globe. */
    CLUSTERED {
        @Override
        Vector position(int index, int count, Random random) {
            return index % 10 == 0
                    ? EVEN.position(index, count, random)
                    : SPHERE.positionOf(40 * random.nextDouble(), 35 + 30 * random.nextDouble());
        }
    };

    public static final Sphere SPHERE = new Sphere(1);

    abstract Vector position(int index, int count, Random random);

    /** Indexed samples, all with the value 0. */
    public IndexedSamples samples(int count) {
        Random random = new Random(1);
        Points points = new Points(count);
        for (int i = 0; i < count; i++) {
            points.add(position(i, count, random));
        }
        return IndexedSamples.of(SPHERE, points, new double[count], Job.unmonitored());
    }
}
