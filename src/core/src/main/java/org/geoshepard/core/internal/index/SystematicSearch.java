package org.geoshepard.core.internal.index;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.internal.geometry.Bounds;
import org.geoshepard.core.internal.geometry.Vector;

/**
 * Selects a systematic sample of the samples within a distance of a position: so many, at even steps through the
 * canonical order. Nodes that lie wholly inside are not opened, so the cost hardly depends on how dense the samples are.
 * One per thread.
 */
public final class SystematicSearch {

    /** Samples of consecutive ranks in the canonical order. */
    private record Run(long first, long size) {}

    private final IndexedSamples samples;
    private final List<Run> runs = new ArrayList<>();

    public SystematicSearch(IndexedSamples samples) {
        this.samples = samples;
    }

    /** All the samples within the radius, or {@code limit} of them if there are more. */
    public int[] within(Vector centre, double radius, int limit) {
        runs.clear();
        collect(samples.tree().root, 0, centre, radius * radius);
        long total = runs.stream().mapToLong(Run::size).sum();
        int[] picked = new int[(int) Math.min(limit, total)];
        int run = 0;
        long passed = 0;
        for (int i = 0; i < picked.length; i++) {
            long index = (2 * i + 1) * total / (2L * picked.length);
            while (index >= passed + runs.get(run).size) {
                passed += runs.get(run++).size;
            }
            picked[i] = samples.sampleAt(runs.get(run).first + index - passed);
        }
        return picked;
    }

    private void collect(TreeNode node, long rank, Vector centre, double squaredRadius) {
        if (node.bounds.squaredDistanceTo(centre.x(), centre.y(), centre.z()) > squaredRadius) {
            return;
        }
        if (squaredDistanceToFarthest(node.bounds, centre) <= squaredRadius) {
            runs.add(new Run(rank, node.size));
            return;
        }
        TreeNode lower = node.lower();
        TreeNode upper = node.upper();
        if (lower != null && upper != null) {
            collect(lower, rank, centre, squaredRadius);
            collect(upper, rank + lower.size, centre, squaredRadius);
            return;
        }
        for (int i = 0; i < node.size; i++) {
            if (samples.points().squaredDistance(node.from + i, centre) <= squaredRadius) {
                runs.add(new Run(rank + i, 1));
            }
        }
    }

    private static double squaredDistanceToFarthest(Bounds bounds, Vector centre) {
        double x = Math.max(centre.x() - bounds.minX(), bounds.maxX() - centre.x());
        double y = Math.max(centre.y() - bounds.minY(), bounds.maxY() - centre.y());
        double z = Math.max(centre.z() - bounds.minZ(), bounds.maxZ() - centre.z());
        return x * x + y * y + z * z;
    }
}
