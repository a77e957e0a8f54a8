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
 * Sorts each stretch of each condition by where it runs: along the outline, onto which it is then moved; inside the domain,
 * where it stays; or outside, where it is left out.
 */
final class Snapping {
    /** A line that stays near the outline for less than this many snap distances crosses it, and does not follow it. */
    private static final double CROSSING = 4;

    /** A line is probed at most this often, however small the snap distance. */
    private static final int MOST_PROBES = 100_000;

    private enum Course {
        ALONG,
        INSIDE,
        OUTSIDE
    }

    /** A place at a station of a line, and its foot at a station of the nearest ring. */
    private record Probe(double station, Ring ring, double foot, double distance, boolean isInside) {}

    private final List<Ring> rings = new ArrayList<>();
    private final List<BoundarySegment> slits = new ArrayList<>();
    private final IndexedPointInAreaLocator locator;
    private final double tolerance;
    private double lengthOutside;

    Snapping(Geometry domain, double tolerance) {
        this.locator = new IndexedPointInAreaLocator(domain);
        this.tolerance = tolerance;
        Polyline.ringsOf(domain).forEach(ring -> rings.add(new Ring(ring, tolerance)));
    }

    List<Ring> rings() {
        return rings;
    }

    /** The stretches inside the domain, each in one direction only. */
    List<BoundarySegment> slits() {
        return slits;
    }

    double lengthOutside() {
        return lengthOutside;
    }

    void add(BoundaryCondition condition, Job job) {
        double length = condition.line.length();
        int steps = (int) Math.min(MOST_PROBES, Math.ceil(2 * length / tolerance));
        Probe[] probes = new Probe[steps + 1];
        job.forEach(probes.length, i -> probes[i] = probe(condition.line, length * i / steps));
        Course[] courses = coursesOf(probes);
        boolean isUsed = false;
        for (int from = 0; from < probes.length; from = endOfRun(courses, from)) {
            List<Probe> run = Arrays.asList(probes).subList(from, endOfRun(courses, from));
            switch (courses[from]) {
                case ALONG -> isUsed |= follow(condition, run, length / steps);
                case INSIDE -> isUsed |= slit(condition, run);
                case OUTSIDE -> lengthOutside += (run.size() - 1) * length / steps;
            }
        }
        if (!isUsed) {
            throw new BadInputException(
                    "The condition %s is off the domain: it neither runs inside nor follows the outline within %.4g m,"
                            + " and comes no nearer than %,.1f m. Check its CRS, remove it or raise snapDistance.",
                    condition.name,
                    tolerance,
                    Arrays.stream(probes).mapToDouble(Probe::distance).min().orElseThrow());
        }
    }

    private Probe probe(Polyline line, double station) {
        Coordinate place = line.at(station);
        boolean isInside = locator.locate(place) != Location.EXTERIOR;
        return rings.stream()
                .map(ring -> {
                    double foot = ring.path.project(place);
                    double distance = ring.path.at(foot).distance(place);
                    return new Probe(station, ring, foot, distance, isInside || distance < 1e-6 * tolerance);
                })
                .min(Comparator.comparingDouble(Probe::distance))
                .orElseThrow();
    }

    private Course[] coursesOf(Probe[] probes) {
        Course[] first = Arrays.stream(probes)
                .map(probe -> probe.distance <= tolerance ? Course.ALONG : sideOf(probe))
                .toArray(Course[]::new);
        Course[] courses = first.clone();
        for (int from = 0; from < first.length; from = endOfRun(first, from)) {
            int to = endOfRun(first, from);
            boolean entersDomain =
                    (from > 0 && first[from - 1] == Course.INSIDE) || (to < first.length && first[to] == Course.INSIDE);
            if (entersDomain && probes[to - 1].station - probes[from].station < CROSSING * tolerance) {
                IntStream.range(from, to).forEach(i -> courses[i] = sideOf(probes[i]));
            }
        }
        return courses;
    }

    private static Course sideOf(Probe probe) {
        return probe.isInside ? Course.INSIDE : Course.OUTSIDE;
    }

    private static int endOfRun(Course[] courses, int from) {
        int to = from;
        while (to < courses.length && courses[to] == courses[from]) {
            to++;
        }
        return to;
    }

    /** Covers the outline under a run of probes, but for where their feet leap. Tells whether that is any of it. */
    private boolean follow(BoundaryCondition condition, List<Probe> run, double step) {
        boolean covers = false;
        for (int i = 0; i < run.size(); ) {
            Ring ring = run.get(i).ring;
            double foot = run.get(i).foot;
            double from = foot;
            double to = foot;
            for (i++; i < run.size() && run.get(i).ring.equals(ring); i++) {
                double move = ring.between(run.get(i - 1).foot, run.get(i).foot);
                if (Math.abs(move) > CROSSING * (tolerance + step)) {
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

    /** Keeps the line under a run of probes, and carries on to the outline those ends that are near it. */
    private boolean slit(BoundaryCondition condition, List<Probe> run) {
        Probe first = run.get(0);
        Probe last = run.get(run.size() - 1);
        if (run.size() < 2) {
            return false;
        }
        Polyline path = condition.line.part(first.station, last.station);
        if (!condition.isValue && Arrays.stream(path.vertices()).anyMatch(vertex -> vertex.z != 0)) {
            throw new BadInputException(
                    "The flux line %s runs %,.0f m inside the domain, where only a flux of 0, a barrier, is possible."
                            + " Move it to the outline, or raise snapDistance above %.4g m.",
                    condition.name, path.length(), tolerance);
        }
        slits.add(new BoundarySegment(docked(docked(path, last).reversed(), first), condition));
        return true;
    }

    private Polyline docked(Polyline path, Probe end) {
        // The last probe inside is up to one step farther from the outline than the snap distance.
        return end.distance <= 1.5 * tolerance ? path.extendedTo(end.ring.path.at(end.foot)) : path;
    }
}
