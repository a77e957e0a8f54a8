package org.geoshepard.bench.data;

import java.util.Locale;
import java.util.SplittableRandom;
import org.locationtech.jts.geom.Coordinate;

/**
 * Spatial distributions of samples on the unit square. More samples give more clusters or tracks of the same density.
 */
public enum Distribution {
    EVEN {
        @Override
        Coordinate position(int index, int count, SplittableRandom random) {
            return new Coordinate(random.nextDouble(), random.nextDouble());
        }
    },

    /** Nine samples in ten lie in clusters that together cover about a hundredth of the square. */
    CLUSTERED {
        private static final int PER_CLUSTER = 20_000;

        @Override
        Coordinate position(int index, int count, SplittableRandom random) {
            if (index % 10 == 0) {
                return EVEN.position(index, count, random);
            }
            double deviation = 0.028 * Math.sqrt(Math.min(1, (double) PER_CLUSTER / count));
            SplittableRandom cluster = new SplittableRandom(-1 - index / PER_CLUSTER);
            return new Coordinate(
                    wrap(cluster.nextDouble() + deviation * random.nextGaussian()),
                    wrap(cluster.nextDouble() + deviation * random.nextGaussian()));
        }
    },

    /** Winding lines, a hundred times as far apart as the samples along them. Every fifth crosses the others. */
    TRACKS {
        @Override
        Coordinate position(int index, int count, SplittableRandom random) {
            int tracks = (int) Math.ceil(Math.sqrt(count) / 10);
            double progress = (index + 0.5) * tracks / count;
            int track = (int) progress;
            double along = progress - track;
            double offset = 0.3 * Math.sin(along * tracks / 2 + track) + 0.002 * random.nextGaussian();
            double across = (track + 0.5 + offset) / tracks;
            return track % 5 == 2 ? new Coordinate(across, along) : new Coordinate(along, across);
        }
    };

    abstract Coordinate position(int index, int count, SplittableRandom random);

    private static double wrap(double coordinate) {
        return coordinate - Math.floor(coordinate);
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
