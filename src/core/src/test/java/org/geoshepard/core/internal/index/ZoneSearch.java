package org.geoshepard.core.internal.index;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * The spherical zone search of Cavoretto and De Rossi, kept as the rival and the oracle of {@link NearestNeighbours}. The unit sphere
 * is cut into zones of latitude as high as a cap that holds the wanted samples on average. A search reads the zones that its
 * cap meets, here only between the cap's longitudes, and widens the cap until it holds enough.
 */
final class ZoneSearch {

    private final Points points;
    private final int count;
    private final double height;
    private final int[][] samples;
    private final double[][] longitudes;
    private final int[] best;
    private final double[] squared;
    private int found;

    ZoneSearch(IndexedSamples cloud, int count) {
        this.points = cloud.points();
        this.count = count;
        this.height = Math.acos(Math.max(-1, 1 - 2 * Math.sqrt(2) * count / cloud.size()));
        double[] longitude = IntStream.range(0, cloud.size())
                .mapToDouble(i -> Math.atan2(points.y[i], points.x[i]))
                .toArray();
        Map<Integer, List<Integer>> zones = IntStream.range(0, cloud.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> longitude[i]))
                .collect(Collectors.groupingBy(i -> zoneOf(Math.acos(points.z[i]))));
        this.samples = IntStream.rangeClosed(0, zoneOf(Math.PI))
                .mapToObj(zone -> zones.getOrDefault(zone, List.of()).stream()
                        .mapToInt(i -> i)
                        .toArray())
                .toArray(int[][]::new);
        this.longitudes = Arrays.stream(samples)
                .map(zone -> Arrays.stream(zone).mapToDouble(i -> longitude[i]).toArray())
                .toArray(double[][]::new);
        this.best = new int[count];
        this.squared = new double[count];
    }

    private int zoneOf(double colatitude) {
        return (int) (Math.max(0, Math.min(Math.PI, colatitude)) / height);
    }

    /** The nearest samples, nearest first, in an array that the next search overwrites. */
    int[] find(Vector position) {
        double colatitude = Math.acos(position.z());
        double longitude = Math.atan2(position.y(), position.x());
        found = 0;
        for (double radius = height; found < count; radius *= 1.5) {
            found = 0;
            boolean holdsPole = radius >= Math.min(colatitude, Math.PI - colatitude);
            double spread = holdsPole ? Math.PI : Math.asin(Math.sin(radius) / Math.sin(colatitude));
            double limit = radius >= Math.PI ? 5 : 2 - 2 * Math.cos(radius);
            for (int zone = zoneOf(colatitude - radius); zone <= zoneOf(colatitude + radius); zone++) {
                for (int turn = -1; turn <= 1; turn++) {
                    double centre = longitude + turn * 2 * Math.PI;
                    if (Math.abs(centre) - spread <= Math.PI) {
                        read(zone, centre - spread, centre + spread, position, limit);
                    }
                }
            }
        }
        return best;
    }

    private void read(int zone, double west, double east, Vector position, double limit) {
        int start = Arrays.binarySearch(longitudes[zone], west);
        for (int i = start < 0 ? ~start : start; i < longitudes[zone].length && longitudes[zone][i] < east; i++) {
            double distance = points.squaredDistance(samples[zone][i], position);
            if (distance <= limit && (found < count || distance < squared[count - 1])) {
                int rank = found < count ? found++ : count - 1;
                for (; rank > 0 && distance < squared[rank - 1]; rank--) {
                    best[rank] = best[rank - 1];
                    squared[rank] = squared[rank - 1];
                }
                best[rank] = samples[zone][i];
                squared[rank] = distance;
            }
        }
    }
}
