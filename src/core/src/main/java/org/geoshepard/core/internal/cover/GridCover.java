package org.geoshepard.core.internal.cover;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Box;
import org.geoshepard.core.internal.geometry.Vector;
import org.geoshepard.core.internal.index.IndexedSamples;
import org.geoshepard.core.internal.index.NearestNeighbours;
import org.geoshepard.core.internal.index.Spacing;

/**
 * Covers the plane or a volume with equal balls, centred on the cells of a grid over the samples, with a radius of √2
 * cells. See Cavoretto, Schneider and Zulian (2017), <i>OpenCL Based Parallel Algorithm for RBF-PUM Interpolation</i>,
 * doi:10.1007/s10915-017-0431-x.
 *
 * @param patches neighbours in the list are close in space
 * @param cells the number along the side of a square or cube of the same size as the samples' bounding box
 */
public record GridCover(List<BallPatch> patches, int cells, double radius) {
    /** A ball with more samples would take too long to fit. */
    public static final int MAX_SAMPLES = 600;

    /** Positions outside the grid are clamped to within this many cells of it. A corner then stays within its ball. */
    private static final double MARGIN = 0.25;

    /** A ball with fewer samples uses the nearest ones instead. */
    private static final int MIN_SAMPLES = 10;

    /** A grid with more cells for each sample would be mostly empty. */
    private static final int MAX_CELLS_PER_SAMPLE = 16;

    private static final int UNIFORM_MAX_TO_MEAN = 3;

    /** In typical gaps. The radius is about eight of them among uniform samples, and much less on tracks. */
    private static final int UNIFORM_MIN_RADIUS = 5;

    /** A ball and the samples of its fit. */
    @SuppressWarnings("ArrayRecordComponent") // Patches are never compared.
    public record BallPatch(int[] samples, Weight weight) implements Patch {}

    /** The paper's number of cells. */
    public static int cellsFor(IndexedSamples samples) {
        return (int)
                Math.ceil(Math.pow(samples.size() / 2.0, 1.0 / samples.metric().dimension()) / 2);
    }

    /** Empty on the sphere, with far more cells than samples, or if a ball would exceed {@link #MAX_SAMPLES}. */
    public static Optional<GridCover> of(IndexedSamples samples, int cells, Job job) {
        int dimension = samples.metric().dimension();
        Bounds domain = samples.tree().bounds();
        Vector extent = domain.max().minus(domain.min());
        double side = Math.pow(extent.x() * extent.y() * (dimension == 3 ? extent.z() : 1), 1.0 / dimension) / cells;
        Vector counts = new Vector(1, 1, 1);
        Vector step = Vector.ZERO;
        for (int axis = 0; axis < dimension; axis++) {
            counts = counts.with(axis, Math.max(1, Math.rint(extent.along(axis) / side)));
            step = step.with(axis, extent.along(axis) / counts.along(axis));
        }
        if (samples.metric().curvature() > 0
                || side == 0
                || counts.x() * counts.y() * counts.z() > (double) MAX_CELLS_PER_SAMPLE * samples.size()) {
            return Optional.empty();
        }
        List<Vector> centres = new ArrayList<>();
        addCentres(domain.min(), counts, step, centres);
        double width = Math.max(step.x(), Math.max(step.y(), step.z()));
        double radius = Math.sqrt(2) * width;
        BallPatch[] patches = new BallPatch[centres.size()];
        job.forEach(
                patches.length,
                i -> patches[i] = new BallPatch(
                        samplesAround(centres.get(i), radius, samples),
                        new GridWeight(centres.get(i), radius, domain, MARGIN * width)));
        return Optional.of(new GridCover(List.of(patches), cells, radius))
                .filter(cover -> cover.sizes().getMax() <= MAX_SAMPLES);
    }

    private static int[] samplesAround(Vector centre, double radius, IndexedSamples samples) {
        int[] within = samples.tree().within(centre, radius);
        if (within.length >= MIN_SAMPLES) {
            return within;
        }
        NearestNeighbours nearest = new NearestNeighbours(samples, MIN_SAMPLES);
        nearest.find(centre);
        return nearest.samplesFrom(0);
    }

    /** Bisects a block of cells recursively. */
    private static void addCentres(Vector corner, Vector counts, Vector step, List<Vector> centres) {
        int axis = new Box(corner, counts).longestAxis();
        double lower = Math.floor(counts.along(axis) / 2);
        if (lower == 0) {
            centres.add(corner.plus(step.times(0.5)));
            return;
        }
        addCentres(corner, counts.with(axis, lower), step, centres);
        addCentres(
                corner.with(axis, corner.along(axis) + lower * step.along(axis)),
                counts.with(axis, counts.along(axis) - lower),
                step,
                centres);
    }

    /**
     * Whether the samples fill their bounding box uniformly, with no voids, clusters or tracks, as the paper assumes.
     */
    public boolean isUniform(Spacing spacing) {
        IntSummaryStatistics sizes = sizes();
        return sizes.getMin() > MIN_SAMPLES
                && sizes.getMax() <= UNIFORM_MAX_TO_MEAN * sizes.getAverage()
                && radius >= UNIFORM_MIN_RADIUS * spacing.typicalGap();
    }

    private IntSummaryStatistics sizes() {
        return patches.stream().mapToInt(patch -> patch.samples.length).summaryStatistics();
    }
}
