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
 * Covers the plane or a volume with equal balls, centred on the cells of a grid over the samples and the root of 2 cells in
 * radius. See Cavoretto, Schneider and Zulian, <i>OpenCL Based Parallel Algorithm for RBF-PUM Interpolation</i>,
 * doi:10.1007/s10915-017-0431-x.
 *
 * @param patches neighbours in the list are near in space
 * @param cells along the side of a square or a cube as large as the samples' box
 */
public record GridCover(List<BallPatch> patches, int cells, double radius) {
    /** A ball with more samples would take too long to fit. */
    public static final int MAX_SAMPLES = 600;

    /** How far beyond the grid a position can seem to the weights, in cells. A corner then stays within its ball. */
    private static final double MARGIN = 0.25;

    /** A ball with fewer samples takes in the nearest. */
    private static final int FEWEST = 10;

    /** A grid with more cells for each sample would be mostly empty. */
    private static final int MOST_CELLS = 16;

    private static final int MOST_OVER_MEAN_IF_EVEN = 3;

    /** The radius is about eight typical gaps among even samples, and much less on tracks. */
    private static final int GAPS_IF_EVEN = 5;

    /** A ball and the samples of its fit. */
    @SuppressWarnings("ArrayRecordComponent") // Patches are never compared.
    public record BallPatch(int[] samples, Weight weight) implements Patch {}

    /** The paper's number of cells. */
    public static int cellsFor(IndexedSamples cloud) {
        return (int) Math.ceil(Math.pow(cloud.size() / 2.0, 1.0 / cloud.metric().dimension()) / 2);
    }

    /** There is no such cover on the sphere, with far more cells than samples, or if a ball would hold more than {@link #MAX_SAMPLES}. */
    public static Optional<GridCover> of(IndexedSamples cloud, int cells, Job job) {
        int dimension = cloud.metric().dimension();
        Bounds domain = cloud.tree().bounds();
        Vector extent = domain.max().minus(domain.min());
        double side = Math.pow(extent.x() * extent.y() * (dimension == 3 ? extent.z() : 1), 1.0 / dimension) / cells;
        Vector counts = new Vector(1, 1, 1);
        Vector step = Vector.ZERO;
        for (int axis = 0; axis < dimension; axis++) {
            counts = counts.with(axis, Math.max(1, Math.rint(extent.along(axis) / side)));
            step = step.with(axis, extent.along(axis) / counts.along(axis));
        }
        if (cloud.metric().curvature() > 0
                || side == 0
                || counts.x() * counts.y() * counts.z() > (double) MOST_CELLS * cloud.size()) {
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
                        samplesRound(centres.get(i), radius, cloud),
                        new GridWeight(centres.get(i), radius, domain, MARGIN * width)));
        return Optional.of(new GridCover(List.of(patches), cells, radius))
                .filter(cover -> cover.sizes().getMax() <= MAX_SAMPLES);
    }

    private static int[] samplesRound(Vector centre, double radius, IndexedSamples cloud) {
        int[] within = cloud.tree().within(centre, radius);
        if (within.length >= FEWEST) {
            return within;
        }
        NearestNeighbours nearest = new NearestNeighbours(cloud, FEWEST);
        nearest.find(centre);
        return nearest.samplesFrom(0);
    }

    /** Halves a block of cells again and again. */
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

    /** Whether the samples fill their box evenly, with no voids, clusters or tracks, as the paper assumes. */
    public boolean isUniform(Spacing spacing) {
        IntSummaryStatistics sizes = sizes();
        return sizes.getMin() > FEWEST
                && sizes.getMax() <= MOST_OVER_MEAN_IF_EVEN * sizes.getAverage()
                && radius >= GAPS_IF_EVEN * spacing.typicalGap();
    }

    private IntSummaryStatistics sizes() {
        return patches.stream().mapToInt(patch -> patch.samples.length).summaryStatistics();
    }
}
