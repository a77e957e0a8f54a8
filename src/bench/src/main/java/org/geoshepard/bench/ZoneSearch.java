package org.geoshepard.bench;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;

/**
 * The spherical zone search of Allasia, Besenghi, Cavoretto and De Rossi (2010), as a baseline and an oracle for {@link
 * NearestNeighbours}. One per thread.
 *
 * <p>The unit sphere is divided into latitude zones, as high as the radius of a cap that is expected to hold the wanted
 * number of samples. A query scans the zones that its cap intersects, here only between the cap's longitudes, and
 * enlarges the cap until it holds enough.
 */
final class ZoneSearch {

    private final Points points;
    private final int count;
    private final double zoneHeight;
    private final int[][] members;
    private final double[][] longitudes;
    private final int[] best;
    private final double[] squared;
    private int found;

    ZoneSearch(IndexedSamples samples, int count) {
        this.points = samples.points();
        this.count = count;
        this.zoneHeight = Math.acos(Math.max(-1, 1 - 2 * Math.sqrt(2) * count / samples.size()));
        double[] longitude = IntStream.range(0, samples.size())
                .mapToDouble(i -> Math.atan2(points.y[i], points.x[i]))
                .toArray();
        Map<Integer, List<Integer>> zones = IntStream.range(0, samples.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> longitude[i]))
                .collect(Collectors.groupingBy(i -> zoneOf(Math.acos(points.z[i]))));
        this.members = IntStream.rangeClosed(0, zoneOf(Math.PI))
                .mapToObj(zone -> zones.getOrDefault(zone, List.of()).stream()
                        .mapToInt(i -> i)
                        .toArray())
                .toArray(int[][]::new);
        this.longitudes = Arrays.stream(members)
                .map(zone -> Arrays.stream(zone).mapToDouble(i -> longitude[i]).toArray())
                .toArray(double[][]::new);
        this.best = new int[count];
        this.squared = new double[count];
    }

    private int zoneOf(double colatitude) {
        return (int) (Math.max(0, Math.min(Math.PI, colatitude)) / zoneHeight);
    }

    /** The nearest samples, nearest first, in an array that the next search overwrites. */
    int[] find(Vector position) {
        double colatitude = Math.acos(position.z());
        double longitude = Math.atan2(position.y(), position.x());
        found = 0;
        for (double radius = zoneHeight; found < count; radius *= 1.5) {
            found = 0;
            boolean containsPole = radius >= Math.min(colatitude, Math.PI - colatitude);
            double halfWidth = containsPole ? Math.PI : Math.asin(Math.sin(radius) / Math.sin(colatitude));
            double limit = radius >= Math.PI ? 5 : 2 - 2 * Math.cos(radius);
            for (int zone = zoneOf(colatitude - radius); zone <= zoneOf(colatitude + radius); zone++) {
                for (int turn = -1; turn <= 1; turn++) {
                    double centre = longitude + turn * 2 * Math.PI;
                    if (Math.abs(centre) - halfWidth <= Math.PI) {
                        scan(zone, centre - halfWidth, centre + halfWidth, position, limit);
                    }
                }
            }
        }
        return best;
    }

    private void scan(int zone, double west, double east, Vector position, double limit) {
        int start = Arrays.binarySearch(longitudes[zone], west);
        for (int i = start < 0 ? ~start : start; i < longitudes[zone].length && longitudes[zone][i] < east; i++) {
            double distance = points.squaredDistance(members[zone][i], position);
            if (distance <= limit && (found < count || distance < squared[count - 1])) {
                int rank = found < count ? found++ : count - 1;
                for (; rank > 0 && distance < squared[rank - 1]; rank--) {
                    best[rank] = best[rank - 1];
                    squared[rank] = squared[rank - 1];
                }
                best[rank] = members[zone][i];
                squared[rank] = distance;
            }
        }
    }
}
