package org.geoshepard.core.internal.pde.boundary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Job;
import org.locationtech.jts.algorithm.locate.IndexedPointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Location;

/**
 * Classifies each part of each condition by where it runs: along the boundary, to which it is snapped; inside the
 * domain, where it becomes a slit; or outside, where it is ignored.
 */
final class BoundarySnapper {
    /**
     * A line that stays near the boundary for less than this many snap distances crosses it and does not follow it. A
     * judgement: a perpendicular crossing takes 2, and one at 30 degrees takes 4.
     */
    private static final double MAX_CROSSING_LENGTH = 4;

    /** The maximum number of probes on one line, which bounds the cost of a very small snap distance. */
    private static final int MAX_PROBES = 100_000;

    private enum Placement {
        ALONG,
        INSIDE,
        OUTSIDE
    }

    /** A point at a station of a line, and its foot: the station of its projection on the nearest ring. */
    private record Probe(double station, BoundaryRing ring, double foot, double distance, boolean isInside) {}

    private final List<BoundaryRing> rings = new ArrayList<>();
    private final List<BoundarySegment> slits = new ArrayList<>();
    private final IndexedPointInAreaLocator locator;
    private final double tolerance;
    private double lengthOutside;

    BoundarySnapper(Geometry domain, double tolerance) {
        this.locator = new IndexedPointInAreaLocator(domain);
        this.tolerance = tolerance;
        Polyline.ringsOf(domain).forEach(ring -> rings.add(new BoundaryRing(ring, tolerance)));
    }

    List<BoundaryRing> rings() {
        return rings;
    }

    /** The parts inside the domain, each in one direction only. */
    List<BoundarySegment> slits() {
        return slits;
    }

    double lengthOutside() {
        return lengthOutside;
    }

    void add(BoundaryCondition condition, Job job) {
        double length = condition.line.length();
        int steps = (int) Math.min(MAX_PROBES, Math.ceil(2 * length / tolerance));
        Probe[] probes = new Probe[steps + 1];
        job.forEach(probes.length, i -> probes[i] = probe(condition.line, length * i / steps));
        Placement[] placements = classify(probes);
        boolean isUsed = false;
        for (int from = 0; from < probes.length; from = endOfRun(placements, from)) {
            List<Probe> run = Arrays.asList(probes).subList(from, endOfRun(placements, from));
            switch (placements[from]) {
                case ALONG -> isUsed |= snapToBoundary(condition, run, length / steps);
                case INSIDE -> isUsed |= addSlit(condition, run);
                case OUTSIDE -> lengthOutside += (run.size() - 1) * length / steps;
            }
        }
        if (!isUsed) {
            throw new BadInputException(
                    "The condition %s is outside the domain: it neither runs inside nor follows the boundary within %.4g m,"
                            + " and comes no nearer than %,.1f m. Check its CRS, remove it or raise snapDistance.",
                    condition.name,
                    tolerance,
                    Arrays.stream(probes).mapToDouble(Probe::distance).min().orElseThrow());
        }
    }

    private Probe probe(Polyline line, double station) {
        Coordinate position = line.at(station);
        boolean isInside = locator.locate(position) != Location.EXTERIOR;
        return rings.stream()
                .map(ring -> {
                    double foot = ring.path.project(position);
                    double distance = ring.path.at(foot).distance(position);
                    return new Probe(station, ring, foot, distance, isInside || distance < 1e-6 * tolerance);
                })
                .min(Comparator.comparingDouble(Probe::distance))
                .orElseThrow();
    }

    private Placement[] classify(Probe[] probes) {
        Placement[] first = Arrays.stream(probes)
                .map(probe -> probe.distance <= tolerance ? Placement.ALONG : sideOf(probe))
                .toArray(Placement[]::new);
        Placement[] placements = first.clone();
        for (int from = 0; from < first.length; from = endOfRun(first, from)) {
            int to = endOfRun(first, from);
            boolean entersDomain = (from > 0 && first[from - 1] == Placement.INSIDE)
                    || (to < first.length && first[to] == Placement.INSIDE);
            if (entersDomain && probes[to - 1].station - probes[from].station < MAX_CROSSING_LENGTH * tolerance) {
                IntStream.range(from, to).forEach(i -> placements[i] = sideOf(probes[i]));
            }
        }
        return placements;
    }

    private static Placement sideOf(Probe probe) {
        return probe.isInside ? Placement.INSIDE : Placement.OUTSIDE;
    }

    private static int endOfRun(Placement[] placements, int from) {
        int to = from;
        while (to < placements.length && placements[to] == placements[from]) {
            to++;
        }
        return to;
    }

    /** Covers the boundary under a run of probes, except where their feet jump. Returns whether any was covered. */
    private boolean snapToBoundary(BoundaryCondition condition, List<Probe> run, double step) {
        boolean covers = false;
        for (int i = 0; i < run.size(); ) {
            BoundaryRing ring = run.get(i).ring;
            double foot = run.get(i).foot;
            double from = foot;
            double to = foot;
            for (i++; i < run.size() && run.get(i).ring.equals(ring); i++) {
                double move = ring.between(run.get(i - 1).foot, run.get(i).foot);
                if (Math.abs(move) > MAX_CROSSING_LENGTH * (tolerance + step)) {
                    break;
                }
                foot += move;
                from = Math.min(from, foot);
                to = Math.max(to, foot);
            }
            ring.cover(from, to, condition);
            covers |= to - from > step / 2;
        }
        return covers;
    }

    /** Keeps the line under a run of probes as a slit, and extends ends that are near the boundary to it. */
    private boolean addSlit(BoundaryCondition condition, List<Probe> run) {
        Probe first = run.get(0);
        Probe last = run.get(run.size() - 1);
        if (run.size() < 2) {
            return false;
        }
        Polyline path = condition.line.part(first.station, last.station);
        if (!condition.isDirichlet && Arrays.stream(path.vertices()).anyMatch(vertex -> vertex.z != 0)) {
            throw new BadInputException(
                    "The flux line %s runs %,.0f m inside the domain, where only a flux of 0, a barrier, is possible."
                            + " Move it to the boundary, or raise snapDistance above %.4g m.",
                    condition.name, path.length(), tolerance);
        }
        slits.add(new BoundarySegment(
                extendedToBoundary(extendedToBoundary(path, last).reversed(), first), condition));
        return true;
    }

    private Polyline extendedToBoundary(Polyline path, Probe end) {
        // The last probe inside is up to one step farther from the boundary than the snap distance.
        return end.distance <= 1.5 * tolerance ? path.extendedTo(end.ring.path.at(end.foot)) : path;
    }
}
