package org.geoshepard.core.internal.pde.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.geoshepard.core.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** One ring of the outline, and the stretches of it that conditions cover. */
final class Ring {
    /** Lines that overlap by less than this many snap distances merely meet. */
    private static final double MEETING = 3;

    /** Stretches shorter than this share of the snap distance are rounding. */
    private static final double ROUNDING = 1e-4;

    private record Cover(double from, double to, BoundaryCondition condition) {}

    final Polyline path;
    private final double tolerance;
    private final List<Cover> covers = new ArrayList<>();

    Ring(Polyline path, double tolerance) {
        this.path = path;
        this.tolerance = tolerance;
    }

    /** The signed distance between two stations, the shorter way round. */
    double between(double from, double to) {
        return Math.IEEEremainder(to - from, path.length());
    }

    /** Covers a stretch, which may run past either end of the ring. */
    void cover(double from, double to, BoundaryCondition condition) {
        for (int turn = -2; turn <= 2; turn++) {
            double shift = turn * path.length();
            Cover cover = new Cover(Math.max(0, from + shift), Math.min(path.length(), to + shift), condition);
            if (cover.from < cover.to) {
                covers.add(cover);
            }
        }
    }

    /** The ring, cut wherever a condition begins or ends. */
    List<BoundarySegment> walls() {
        double rounding = ROUNDING * tolerance;
        double[] cuts = DoubleStream.concat(
                        covers.stream()
                                .flatMapToDouble(cover -> DoubleStream.of(cover.from, cover.to))
                                .filter(cut -> cut < path.length() - rounding),
                        DoubleStream.of(path.length()))
                .sorted()
                .toArray();
        List<BoundarySegment> walls = new ArrayList<>();
        double from = 0;
        for (double to : cuts) {
            if (to - from > rounding) {
                walls.add(new BoundarySegment(path.part(from, to), conditionOn(from, to)));
                from = to;
            }
        }
        return walls;
    }

    private @Nullable BoundaryCondition conditionOn(double from, double to) {
        double middle = (from + to) / 2;
        Coordinate place = path.at(middle);
        List<BoundaryCondition> rivals = covers.stream()
                .filter(cover -> cover.from <= middle && middle <= cover.to)
                .map(Cover::condition)
                .sorted(Comparator.comparingDouble(
                        rival -> rival.line.nearestTo(place).distance(place)))
                .toList();
        for (BoundaryCondition rival : rivals) {
            BoundaryCondition first = rivals.get(0);
            boolean agrees = rival.isValue == first.isValue && (float) rival.near(place) == (float) first.near(place);
            if (!agrees && to - from > MEETING * tolerance) {
                throw new BadInputException(
                        "The conditions %s and %s disagree on %,.0f m of the outline that both follow. Shorten one of them.",
                        first.name, rival.name, to - from);
            }
        }
        return rivals.isEmpty() ? null : rivals.get(0);
    }
}
