package org.geoshepard.wps.internal.sample;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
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

    /** At most this many distinct positions are stray, and at most one in {@link #POSITIONS_PER_STRAY}. */
    private static final int MAX_STRAYS = 25;

    private static final int POSITIONS_PER_STRAY = 10;

    /** Fewer positions than this have no diameter to speak of. */
    private static final int MIN_POSITIONS = 4;

    /** The gap, in diameters, beyond which one position is stray. The Azores are three diameters from mainland Portugal. */
    private static final double LONE_GAP = 5;

    /** The gap for the position 0, 0, which is what many programs write for a missing one. */
    private static final double ORIGIN_GAP = 1;

    /** Beyond this gap even a cluster is stray, as no default grid could show both. Swapped UTM coordinates lie there. */
    private static final double MAX_GAP = 1000;

    /** @param place in Cartesian space, where longitudes have no seam */
    private record Position(Coordinate given, Coordinate place) {}

    private final Coordinate[] strays;

    private StrayPoints(List<Position> strays) {
        this.strays = strays.stream().map(Position::given).toArray(Coordinate[]::new);
    }

    public static StrayPoints among(PositionSketch sketch) {
        List<Position> all = sketch.positions().stream()
                .map(at -> new Position(at, placeOf(at, sketch.period())))
                .toList();
        if (all.size() < MIN_POSITIONS) {
            return new StrayPoints(List.of());
        }
        int limit = Math.max(1, Math.min(MAX_STRAYS, all.size() / POSITIONS_PER_STRAY));
        Box core = Box.around(all, limit);
        List<Position> farthestFirst = all.stream()
                .sorted(Comparator.comparingDouble(position -> -core.distance(position.place)))
                .toList();
        // Those that remain are tried again, as the farthest may have hidden nearer ones.
        int strays = 0;
        for (int more = 1; strays + more <= limit; more++) {
            if (areStray(
                    farthestFirst.subList(strays, strays + more), farthestFirst.subList(strays + more, all.size()))) {
                strays += more;
                more = 0;
            }
        }
        return new StrayPoints(farthestFirst.subList(0, strays));
    }

    /** An impossible latitude lies above the sphere, and the higher the more it exceeds 90 degrees. */
    private static Coordinate placeOf(Coordinate at, double period) {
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

    private static boolean areStray(List<Position> far, List<Position> rest) {
        Box box = Box.around(rest, 0);
        double gap = far.stream()
                .mapToDouble(position -> box.distance(position.place))
                .min()
                .orElseThrow();
        double reach = Math.max(box.diameter(), gap / 10);
        long cluster = far.stream()
                .mapToLong(one -> far.stream()
                        .filter(other -> one.place.distance3D(other.place) <= reach)
                        .count())
                .max()
                .orElseThrow();
        boolean isOrigin = far.size() == 1 && far.get(0).given.equals2D(new Coordinate(0, 0));
        double diameters =
                isOrigin ? ORIGIN_GAP : LONE_GAP * Math.max(Math.pow((double) cluster, 1.5), far.size() / 2.0);
        // A handful of positions may well be close together by chance.
        double caution = far.size() + rest.size() < POSITIONS_PER_STRAY ? 10 : 1;
        return gap > Math.min(MAX_GAP, caution * diameters) * box.diameter();
    }

    private record Box(Coordinate min, Coordinate max) {
        /** The bounds of some positions, less so many at each end of each axis. */
        static Box around(List<Position> positions, int trimmed) {
            Box box = new Box(new Coordinate(), new Coordinate());
            for (int axis : new int[] {Coordinate.X, Coordinate.Y, Coordinate.Z}) {
                double[] sorted = positions.stream()
                        .mapToDouble(each -> each.place.getOrdinate(axis))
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
