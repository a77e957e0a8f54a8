package org.geoshepard.wps.internal.sample;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.MathUtil;

/**
 * The few positions of a survey that lie far from all the others, as a row of zeros or a mistyped coordinate does. They are
 * separated from the rest by a gap of several times its diameter. The more they are, and the more they cluster as the samples
 * of an island do, the wider that gap must be. Immutable.
 */
public final class StrayPoints implements Serializable {
    private static final long serialVersionUID = 1;

    /** How many rows a warning names. */
    public static final int NAMED = 5;

    /** At most this many distinct positions are stray. */
    private static final int MAX_STRAYS = 25;

    /** Beyond one in this many, strays need a wider gap, and there are at most {@link #MAX_STRAYS_OF_FEW}. */
    private static final int POSITIONS_PER_STRAY = 10;

    private static final int MAX_STRAYS_OF_FEW = 3;

    /** At most one position in this many is stray or outlying. */
    private static final int POSITIONS_PER_OUTLYING = 4;

    /** The gap beyond which a cluster is outlying. The rest of the survey then has about a hundredth of a square grid. */
    private static final double OUTLYING_GAP = 10;

    /** The gap, in diameters, beyond which one position is stray. The Azores are three diameters from mainland Portugal. */
    private static final double LONE_GAP = 5;

    /** The gap for the position 0, 0, which is what many programs write for a missing one. */
    private static final double ORIGIN_GAP = 1;

    /** Beyond this gap even a cluster is stray, as no default grid could show both. Swapped UTM coordinates lie there. */
    private static final double MAX_GAP = 1000;

    /** @param cartesian in three dimensions, where longitudes have no seam */
    private record Position(Coordinate given, Coordinate cartesian) {}

    private final Coordinate[] strays;

    private StrayPoints(List<Position> strays) {
        this.strays = strays.stream().map(Position::given).toArray(Coordinate[]::new);
    }

    public static StrayPoints among(PositionSketch sketch) {
        int count = sketch.positions().size();
        int limit = Math.min(maxOutlying(count), Math.max(MAX_STRAYS_OF_FEW, count / POSITIONS_PER_STRAY));
        List<Position> farthestFirst = farthestFirst(sketch, limit);
        // Those that remain are tried again, as the farthest may have hidden nearer ones.
        int strays = 0;
        for (int more = 1; strays + more <= limit; more++) {
            // Among a handful of positions, most may well be close together by chance.
            double caution = (strays + more) * POSITIONS_PER_STRAY > count ? 10 : 1;
            if (areStray(
                    farthestFirst.subList(strays, strays + more),
                    farthestFirst.subList(strays + more, count),
                    caution)) {
                strays += more;
                more = 0;
            }
        }
        return new StrayPoints(farthestFirst.subList(0, strays));
    }

    /** The farthest of a few positions that lie far from the rest, but are too many or too close together to be stray. */
    static Optional<Coordinate> outlyingAmong(PositionSketch sketch) {
        int count = sketch.positions().size();
        if (count < POSITIONS_PER_STRAY || !among(sketch).isEmpty()) {
            return Optional.empty();
        }
        List<Position> farthestFirst = farthestFirst(sketch, maxOutlying(count));
        for (int far = 1; far <= maxOutlying(count); far++) {
            Box rest = Box.around(farthestFirst.subList(far, count), 0);
            if (rest.distance(farthestFirst.subList(0, far)) > OUTLYING_GAP * rest.diameter()) {
                return Optional.of(farthestFirst.get(0).given);
            }
        }
        return Optional.empty();
    }

    private static int maxOutlying(int positions) {
        return Math.min(MAX_STRAYS, positions / POSITIONS_PER_OUTLYING);
    }

    /** Sorts by the distance from the bounds of all but so many positions on each side. */
    private static List<Position> farthestFirst(PositionSketch sketch, int trimmed) {
        List<Position> all = sketch.positions().stream()
                .map(at -> new Position(at, toCartesian(at, sketch.period())))
                .toList();
        if (trimmed == 0) {
            return all;
        }
        Box core = Box.around(all, trimmed);
        return all.stream()
                .sorted(Comparator.comparingDouble(position -> -core.distance(position.cartesian)))
                .toList();
    }

    /** An impossible latitude lies above the sphere, and the higher the more it exceeds 90 degrees. */
    private static Coordinate toCartesian(Coordinate at, double period) {
        if (Double.isInfinite(period)) {
            return new Coordinate(at.x, at.y, 0);
        }
        double longitude = 2 * Math.PI * at.x / period;
        double latitude = 2 * Math.PI * at.y / period;
        double radius = Math.max(1, 4 * Math.abs(at.y) / period);
        double parallel = radius * Math.cos(latitude);
        return new Coordinate(
                parallel * Math.cos(longitude), parallel * Math.sin(longitude), radius * Math.sin(latitude));
    }

    private static boolean areStray(List<Position> far, List<Position> rest, double caution) {
        Box box = Box.around(rest, 0);
        double gap = box.distance(far);
        double reach = Math.max(box.diameter(), gap / 10);
        long cluster = far.stream()
                .mapToLong(one -> far.stream()
                        .filter(other -> one.cartesian.distance3D(other.cartesian) <= reach)
                        .count())
                .max()
                .orElseThrow();
        boolean isOrigin = far.size() == 1 && far.get(0).given.equals2D(new Coordinate(0, 0));
        double diameters =
                isOrigin ? ORIGIN_GAP : LONE_GAP * Math.max(Math.pow((double) cluster, 1.5), far.size() / 2.0);

        return gap > Math.min(MAX_GAP, caution * diameters) * box.diameter();
    }

    private record Box(Coordinate min, Coordinate max) {
        /** The bounds of some positions, less so many at each end of each axis. */
        static Box around(List<Position> positions, int trimmed) {
            Box box = new Box(new Coordinate(), new Coordinate());
            for (int axis : new int[] {Coordinate.X, Coordinate.Y, Coordinate.Z}) {
                double[] sorted = positions.stream()
                        .mapToDouble(each -> each.cartesian.getOrdinate(axis))
                        .sorted()
                        .toArray();
                box.min.setOrdinate(axis, sorted[trimmed]);
                box.max.setOrdinate(axis, sorted[sorted.length - 1 - trimmed]);
            }
            return box;
        }

        double diameter() {
            return min.distance3D(max);
        }

        double distance(List<Position> positions) {
            return positions.stream()
                    .mapToDouble(position -> distance(position.cartesian))
                    .min()
                    .orElseThrow();
        }

        double distance(Coordinate to) {
            return to.distance3D(new Coordinate(
                    MathUtil.clamp(to.x, min.x, max.x),
                    MathUtil.clamp(to.y, min.y, max.y),
                    MathUtil.clamp(to.z, min.z, max.z)));
        }
    }

    public boolean isEmpty() {
        return strays.length == 0;
    }

    public boolean contains(double x, double y) {
        for (Coordinate stray : strays) {
            if (stray.x == x && stray.y == y) {
                return true;
            }
        }
        return false;
    }

    /**
     * Warns of the samples at these positions.
     *
     * @param names of the first few, as in "at 0, 0 (line 2002 of outlier.csv)"
     */
    public void report(long count, List<String> names, boolean isKept, Job job) {
        String samples = String.format(
                Locale.ROOT, "%,d %s far from all others", count, count == 1 ? "sample that lies" : "samples that lie");
        String listed = String.join("; ", names) + (count > names.size() ? "; and more" : "");
        if (isKept) {
            job.warn("Kept %s, as noData is none: %s. Check the coordinates.", samples, listed);
        } else {
            job.warn("Skipped %s: %s. Fix the coordinates, or give noData none if they are right.", samples, listed);
            job.count("strayPoints", count);
        }
    }
}
