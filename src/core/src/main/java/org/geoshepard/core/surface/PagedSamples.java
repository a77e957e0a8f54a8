package org.geoshepard.core.surface;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Optional;
import org.geoshepard.core.BadInputException;
import org.geoshepard.core.Internal;
import org.geoshepard.core.Job;
import org.geoshepard.core.Monitor;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Points;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.PagedIndex;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.method.Interpolator;
import org.geoshepard.core.internal.problem.Constraints;
import org.geoshepard.core.internal.problem.FitProblem;
import org.geoshepard.core.internal.repeat.Repeats;

/**
 * A survey that {@link Sharding} has stored, which gives any part of the surface that {@link Samples} of the whole
 * survey would give. The same searches run on the same tree, and read its pages on demand. A fit beside a lake thus
 * reads a little of the far shore, and no halo width has to be guessed.
 *
 * <p>Pages stay in memory once read, so open one for each piece of work. Only one thread may use it, or anything that
 * it returns.
 */
@Internal
public final class PagedSamples {

    /** The files that a {@link Sharding} wrote, by their numbers. */
    @FunctionalInterface
    public interface Storage {
        byte[] read(int file, long offset, int length);
    }

    /** What is chosen once for the whole survey: the fully specified method, and the typical gaps of the samples and of their stations. */
    public record Choice(String method, double gap, double stationGap, boolean hasGivenShape) implements Serializable {}

    /** The number of locations evaluated at a time, few enough to stay in the processor's cache. */
    private static final int BATCH = 96 * 96;

    private final Job job;
    private final Space space;
    private final Sharding.Summary summary;
    private final PagedIndex index;

    public PagedSamples(Space space, Sharding.Summary summary, Storage storage) {
        this(space, summary, storage, Monitor.NONE);
    }

    /** The monitor receives what the fits report. */
    public PagedSamples(Space space, Sharding.Summary summary, Storage storage, Monitor monitor) {
        this.job = Job.on(Runnable::run, 1, monitor);
        this.space = space;
        this.summary = summary;
        this.index = PagedIndex.open(space.metric, summary.head(), storage::read);
    }

    /** The number of distinct positions. */
    public long size() {
        return index.count();
    }

    /** Rejects a method that is not {@linkplain Method#isLocal local}. */
    public static void requireLocal(Method method) {
        if (!method.isLocal()) {
            throw new BadInputException(
                    "The method \"%s\" needs all samples on one machine. Use auto, or rbf-pum with cover=adaptive.",
                    method);
        }
    }

    /** Chooses as {@link Method#fit} would, which reads the samples around some thousand locations. */
    public Choice choose(Method method) {
        requireLocal(method);
        Spacing spacing = Spacing.of(index, job);
        // A method makes all its choices however little of the surface is wanted.
        Vector anywhere = index.points().get(index.sampleAt(0));
        IndexedSamples atOnePoint = index.wantedIn(new Bounds(anywhere, anywhere));
        FitProblem problem = new FitProblem(atOnePoint, spacing, Constraints.NONE);
        return new Choice(
                method.interpolator.fit(problem, job).method(),
                spacing.typicalGap(),
                Repeats.gapOfStations(problem),
                method.interpolator.hasGivenShape());
    }

    /** As {@link Footprints#hullOf}. */
    public Locator hull(Choice choice) {
        Points hullPoints = new Points(0);
        summary.addHullPointsTo(hullPoints);
        return Footprints.hullOf(space, hullPoints, choice.stationGap);
    }

    /** As {@link Footprints#near}. */
    public Locator near(double distance) {
        return Footprints.near(space, index, distance);
    }

    /** Whether more than {@code limit} samples lie in the bounding box of some locations. */
    public boolean holdsMoreThan(int limit, double[] x, double[] y) {
        return boundsOf(x, y)
                .filter(bounds -> index.tree().containsMoreThan(limit, bounds))
                .isPresent();
    }

    /**
     * The surface at some locations, and NaN for those outside the space. Each call fits their whole bounding box, so
     * pass all locations of a neighbourhood at once, ordered so that close ones are adjacent.
     */
    public double[] valuesAt(Choice choice, double[] x, double[] y) {
        double[] values = new double[x.length];
        Arrays.fill(values, Double.NaN);
        boundsOf(x, y).ifPresent(bounds -> {
            Interpolator pinned = Method.parse(choice.method).interpolator;
            Interpolator interpolator = choice.hasGivenShape ? pinned : pinned.asRefit();
            FitProblem problem = new FitProblem(index.wantedIn(bounds), Spacing.known(choice.gap), Constraints.NONE);
            Surface surface = new Surface(space, interpolator.fit(problem, job));
            for (int from = 0; from < x.length; from += BATCH) {
                int to = Math.min(x.length, from + BATCH);
                double[] batch = surface.valuesAt(Arrays.copyOfRange(x, from, to), Arrays.copyOfRange(y, from, to));
                System.arraycopy(batch, 0, values, from, batch.length);
            }
        });
        return values;
    }

    private Optional<Bounds> boundsOf(double[] x, double[] y) {
        Points positions = new Points(x.length);
        for (int i = 0; i < x.length; i++) {
            if (space.contains(x[i], y[i])) {
                positions.add(space.embedding.positionOf(x[i], y[i], 0));
            }
        }
        return positions.size == 0 ? Optional.empty() : Optional.of(positions.bounds(0, positions.size));
    }
}
