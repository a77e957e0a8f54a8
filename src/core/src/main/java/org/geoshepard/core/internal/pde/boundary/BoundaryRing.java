package org.geoshepard.core.internal.pde.boundary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.geoshepard.core.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;

/** One ring of the domain's boundary, and the intervals of it that conditions cover. */
final class BoundaryRing {
    /** Conditions may overlap by this many snap distances without conflict. A judgement: each end may be off by one. */
    private static final double MAX_OVERLAP = 3;

    /** Intervals shorter than this fraction of the snap distance are taken as round-off error. */
    private static final double MIN_LENGTH = 1e-4;

    private record Interval(double from, double to, BoundaryCondition condition) {}

    final Polyline path;
    private final double tolerance;
    private final List<Interval> intervals = new ArrayList<>();

    BoundaryRing(Polyline path, double tolerance) {
        this.path = path;
        this.tolerance = tolerance;
    }

    /** The signed distance between two stations, the shorter way around. */
    double between(double from, double to) {
        return Math.IEEEremainder(to - from, path.length());
    }

    /** Covers an interval, which may wrap past either end of the ring. */
    void cover(double from, double to, BoundaryCondition condition) {
        for (int turn = -2; turn <= 2; turn++) {
            double shift = turn * path.length();
            Interval cover = new Interval(Math.max(0, from + shift), Math.min(path.length(), to + shift), condition);
            if (cover.from < cover.to) {
                intervals.add(cover);
            }
        }
    }

    /** The ring, split wherever a condition begins or ends. */
    List<BoundarySegment> segments() {
        double minLength = MIN_LENGTH * tolerance;
        double[] cuts = DoubleStream.concat(
                        intervals.stream()
                                .flatMapToDouble(cover -> DoubleStream.of(cover.from, cover.to))
                                .filter(cut -> cut < path.length() - minLength),
                        DoubleStream.of(path.length()))
                .sorted()
                .toArray();
        List<BoundarySegment> segments = new ArrayList<>();
        double from = 0;
        for (double to : cuts) {
            if (to - from > minLength) {
                segments.add(new BoundarySegment(path.part(from, to), conditionOn(from, to)));
                from = to;
            }
        }
        return segments;
    }

    private @Nullable BoundaryCondition conditionOn(double from, double to) {
        double middle = (from + to) / 2;
        Coordinate position = path.at(middle);
        List<BoundaryCondition> candidates = intervals.stream()
                .filter(cover -> cover.from <= middle && middle <= cover.to)
                .map(Interval::condition)
                .sorted(Comparator.comparingDouble(
                        candidate -> candidate.line.nearestTo(position).distance(position)))
                .toList();
        for (BoundaryCondition candidate : candidates) {
            BoundaryCondition first = candidates.get(0);
            boolean agrees = candidate.isDirichlet == first.isDirichlet
                    && (float) candidate.valueNear(position) == (float) first.valueNear(position);
            if (!agrees && to - from > MAX_OVERLAP * tolerance) {
                throw new BadInputException(
                        "The conditions %s and %s disagree on %,.0f m of the boundary that both follow. Shorten one of them.",
                        first.name, candidate.name, to - from);
            }
        }
        return candidates.isEmpty() ? null : candidates.get(0);
    }
}
