package org.geoshepard.core.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.index.Cloud;
import org.geoshepard.core.internal.space.Box;

/**
 * Covers all of space with overlapping boxes, halving each until it holds few samples. Because the count includes the
 * overlap, boxes shrink gradually towards a cluster, and none has to fit more samples than the limit.
 */
public final class AdaptiveCover {

    /** A box's side over that of its cell. Each place then lies in about two boxes in the plane. */
    private static final double OVERLAP = 1.5;

    private final Cloud cloud;
    private final int limit;
    private final Job job;
    private final List<BoxWeight> weights = new ArrayList<>();

    private AdaptiveCover(Cloud cloud, int limit, Job job) {
        this.cloud = cloud;
        this.limit = limit;
        this.job = job;
    }

    /** The weights of boxes with up to {@code limit} samples each. Neighbours in the list are neighbours in space. */
    public static List<BoxWeight> of(Cloud cloud, int limit, Job job) {
        AdaptiveCover cover = new AdaptiveCover(cloud, limit, job);
        cover.visit(cloud.root());
        return cover.weights;
    }

    private void visit(Box cell) {
        if (!cloud.metric().meets(cell)) {
            return;
        }
        Box box = cell.scaled(OVERLAP);
        if (cloud.tree().holdsMoreThan(limit, box.bounds())) {
            visit(cell.lower());
            visit(cell.upper());
            return;
        }
        weights.add(BoxWeight.within(box, cloud.root()));
        if (weights.size() % 4096 == 0) {
            job.progress(0);
        }
    }
}
