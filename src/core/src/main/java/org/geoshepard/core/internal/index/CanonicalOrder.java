package org.geoshepard.core.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.space.Box;
import org.geoshepard.core.internal.space.Points;

/** Sorts samples in place by the halves of the root box that they fall in, and merges repeated positions. */
final class CanonicalOrder {

    /** Positions count as one when this share of the root box holds them: 0.05 mm in a survey of the whole Earth. */
    private static final double RESOLUTION = 1e-12;

    /** The most samples that one thread sorts in one go. */
    private static final int BATCH = 16_384;

    private record Range(int from, int to, Box cell) {}

    private final Points points;
    private final double[] values;
    private final Box root;
    private final double finestHalf;
    private final boolean[] repeated;

    CanonicalOrder(Points points, double[] values, Box root) {
        this.points = points;
        this.values = values;
        this.root = root;
        this.finestHalf = root.radius() * RESOLUTION;
        this.repeated = new boolean[points.size];
    }

    void sortAndMerge(Job job) {
        List<Range> batches = new ArrayList<>();
        divide(new Range(0, points.size, root), batches, job);
        job.forEach(batches.size(), i -> {
            Range batch = batches.get(i);
            sort(batch.from, batch.to, batch.cell);
        });
        dropRepeats();
    }

    private void divide(Range range, List<Range> batches, Job job) {
        if (range.to - range.from <= BATCH || isFinest(range.cell)) {
            batches.add(range);
            return;
        }
        job.progress(0);
        int middle = partition(range.from, range.to, range.cell);
        divide(new Range(range.from, middle, range.cell.lower()), batches, job);
        divide(new Range(middle, range.to, range.cell.upper()), batches, job);
    }

    private void sort(int from, int to, Box cell) {
        if (to - from < 2) {
            return;
        }
        if (isFinest(cell)) {
            merge(from, to);
            return;
        }
        int middle = partition(from, to, cell);
        sort(from, middle, cell.lower());
        sort(middle, to, cell.upper());
    }

    private boolean isFinest(Box cell) {
        return cell.half().along(cell.longestAxis()) < finestHalf;
    }

    /** Swaps at every step, which is faster than a branch that the processor cannot predict. */
    private int partition(int from, int to, Box cell) {
        int axis = cell.longestAxis();
        double[] keys = points.along(axis);
        double cut = cell.centre().along(axis);
        int middle = from;
        for (int i = from; i < to; i++) {
            int isBelow = (int) (Double.doubleToRawLongBits(keys[i] - cut) >>> 63);
            swap(points.x, i, middle);
            swap(points.y, i, middle);
            swap(points.z, i, middle);
            swap(values, i, middle);
            middle += isBelow;
        }
        return middle;
    }

    private static void swap(double[] array, int i, int j) {
        double held = array[i];
        array[i] = array[j];
        array[j] = held;
    }

    /** Sorting first keeps even the rounding independent of the rows' order. */
    private void merge(int from, int to) {
        for (int axis = 0; axis < 3; axis++) {
            Arrays.sort(points.along(axis), from, to);
        }
        Arrays.sort(values, from, to);
        double excess = 0;
        for (int i = from + 1; i < to; i++) {
            excess += values[i] - values[from];
            repeated[i] = true;
        }
        values[from] += excess / (to - from);
    }

    private void dropRepeats() {
        int count = points.size;
        points.size = 0;
        for (int i = 0; i < count; i++) {
            if (!repeated[i]) {
                values[points.size] = values[i];
                points.add(points.x[i], points.y[i], points.z[i]);
            }
        }
    }
}
