package org.geoshepard.core.internal.selection;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.geoshepard.core.internal.fit.RadialModel;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Frame;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.SectorSearch;
import org.geoshepard.core.internal.index.Spacing;
import org.geoshepard.core.internal.problem.FitProblem;

/** Recognises samples that lie along profiles, cross-sections or tracks, and measures how far apart those are. */
public final class ProfileSpacing {

    private static final int PROBES = 100;

    /** The neighbours that give the direction of the line through a sample, itself included. */
    private static final int NEIGHBOURS = 7;

    /** On a line, the variance of those neighbours across it is below this share of the whole. It admits lines that step from cell to cell of a raster. */
    private static final double MAX_SHARE_ACROSS = 0.15;

    /** A line on the other side counts if it is at most this many times as far as the nearest. */
    private static final double MAX_IMBALANCE = 3;

    private final IndexedSamples samples;
    private final NearestNeighbours nearest;
    private final SectorSearch sectors;

    private ProfileSpacing(IndexedSamples samples) {
        this.samples = samples;
        this.nearest = new NearestNeighbours(samples, NEIGHBOURS);
        this.sectors = new SectorSearch(samples, 0, 1);
    }

    /** The median distance from one line to the next, if most samples lie along lines on a surface. */
    public static OptionalDouble of(FitProblem problem) {
        if (problem.samples().metric().dimension() == 3 || problem.samples().count() < HoldoutDesign.MIN_SAMPLES) {
            return OptionalDouble.empty();
        }
        Spacing spacing = problem.spacing();
        ProfileSpacing profiles = new ProfileSpacing(problem.samples());
        int probes = Math.min(PROBES, spacing.size());
        double[] distances = IntStream.range(0, probes)
                .mapToDouble(i -> profiles.at(spacing.sample(i * spacing.size() / probes)))
                .filter(Double::isFinite)
                .sorted()
                .toArray();
        return 2 * distances.length > probes
                ? OptionalDouble.of(RadialModel.rounded(distances[distances.length / 2]))
                : OptionalDouble.empty();
    }

    /** The mean distance to the lines on either side of a sample. It is infinite if the sample is on no line, or on a lone one. */
    private double at(int sample) {
        Vector position = samples.points().get(sample);
        nearest.find(position);
        Optional<Frame> line = lineThrough(position);
        if (line.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        double left = distanceTo(line.get(), position);
        double right = distanceTo(line.get().rotated(Math.PI), position);
        double near = Math.min(left, right);
        return Math.max(left, right) > MAX_IMBALANCE * near ? near : (left + right) / 2;
    }

    /** The principal axes of the neighbours, if those lie along the first. */
    private Optional<Frame> lineThrough(Vector position) {
        Frame frame = samples.metric().frameAt(position);
        double total = 0;
        double cosine = 0;
        double sine = 0;
        for (int neighbour : nearest.samplesFrom(1)) {
            Vector offset = samples.points().get(neighbour).minus(position);
            double x = offset.dot(frame.east());
            double y = offset.dot(frame.north());
            total += x * x + y * y;
            cosine += x * x - y * y;
            sine += 2 * x * y;
        }
        return Math.hypot(cosine, sine) > (1 - 2 * MAX_SHARE_ACROSS) * total
                ? Optional.of(frame.rotated(Math.atan2(sine, cosine) / 2))
                : Optional.empty();
    }

    /** The distance to the nearest sample in the quadrant to the left of a line, beyond the neighbours. */
    private double distanceTo(Frame line, Vector position) {
        double clear = nearest.distance(nearest.size() - 1);
        int[] beside = sectors.of(Box.at(position), Double.POSITIVE_INFINITY, other -> {
            Vector offset = samples.points().get(other).minus(position);
            return offset.dot(line.north()) > Math.max(clear, Math.abs(offset.dot(line.east())));
        });
        return Arrays.stream(beside)
                .mapToDouble(other -> Math.sqrt(samples.points().squaredDistance(other, position)))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
