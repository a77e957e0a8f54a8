package org.geoshepard.core.internal.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;
import org.geoshepard.core.internal.geometry.Points;

/**
 * Sorts samples in place by the k-d splits of the root box, and merges duplicate points by the rules of
 * {@link Columns}.
 */
final class CanonicalOrder {

    /** The maximum number of samples in one parallel task. */
    private static final int BATCH = 16_384;

    private record Batch(int from, int to, CellCursor cell) {}

    private final Points points;
    private final double[] values;
    private final Columns columns;
    private final boolean[] isDuplicate;

    /** Each sample's row in the columns, which stay unsorted until the end. It is empty if there are no columns. */
    private final int[] rows;

    CanonicalOrder(Points points, double[] values, Columns columns) {
        if (!columns.isEmpty() && columns.size() != points.size) {
            throw new IllegalArgumentException("The columns must have one row for each sample.");
        }
        this.points = points;
        this.values = values;
        this.columns = columns;
        this.isDuplicate = new boolean[points.size];
        this.rows = IntStream.range(0, columns.size()).toArray();
    }

    /** Returns the columns of the sorted and merged samples, which must all lie within the cell. */
    Columns sortAndMerge(CellCursor cell, Job job) {
        List<Batch> batches = new ArrayList<>();
        divide(0, points.size, cell, batches, job);
        job.forEach(batches.size(), i -> sort(batches.get(i).from, batches.get(i).to, batches.get(i).cell));
        removeDuplicates();
        return mergedColumns();
    }

    private void divide(int from, int to, CellCursor cell, List<Batch> batches, Job job) {
        if (to - from <= BATCH || cell.isFinest()) {
            batches.add(new Batch(from, to, new CellCursor(cell)));
            return;
        }
        job.progress(0);
        int middle = partition(from, to, cell);
        for (int side = -1; side <= 1; side += 2) {
            cell.enter(side);
            divide(side < 0 ? from : middle, side < 0 ? middle : to, cell, batches, job);
            cell.leave();
        }
    }

    private void sort(int from, int to, CellCursor cell) {
        if (to - from < 2) {
            return;
        }
        if (cell.isFinest()) {
            merge(from, to);
            return;
        }
        int middle = partition(from, to, cell);
        for (int side = -1; side <= 1; side += 2) {
            cell.enter(side);
            sort(side < 0 ? from : middle, side < 0 ? middle : to, cell);
            cell.leave();
        }
    }

    /** Swaps at every step, which is faster than an unpredictable branch. */
    private int partition(int from, int to, CellCursor cell) {
        double[] keys = points.along(cell.axis());
        double cut = cell.cut();
        if (rows.length > 0) {
            partitionRows(from, to, keys, cut);
        }
        int middle = from;
        for (int i = from; i < to; i++) {
            int isBelow = CellCursor.isBelow(keys[i], cut);
            swap(points.x, i, middle);
            swap(points.y, i, middle);
            swap(points.z, i, middle);
            swap(values, i, middle);
            middle += isBelow;
        }
        return middle;
    }

    /** Makes the same swaps as {@link #partition}, before the keys move. A separate pass keeps that loop lean. */
    private void partitionRows(int from, int to, double[] keys, double cut) {
        int middle = from;
        for (int i = from; i < to; i++) {
            int row = rows[i];
            rows[i] = rows[middle];
            rows[middle] = row;
            middle += CellCursor.isBelow(keys[i], cut);
        }
    }

    private static void swap(double[] array, int i, int j) {
        double first = array[i];
        array[i] = array[j];
        array[j] = first;
    }

    private void merge(int from, int to) {
        for (int axis = 0; axis < 3; axis++) {
            Arrays.sort(points.along(axis), from, to);
        }
        Arrays.fill(isDuplicate, from + 1, to, true);
        values[from] =
                columns.isEmpty() ? mean(from, to) : Sums.weightedMean(values, i -> columns.share(rows[i]), from, to);
    }

    /** The same bits as the weighted mean with weights of 1, without allocating. */
    private double mean(int from, int to) {
        Arrays.sort(values, from, to);
        double excess = 0;
        for (int i = from + 1; i < to; i++) {
            excess += values[i] - values[from];
        }
        return values[from] + excess / (to - from);
    }

    private Columns mergedColumns() {
        if (columns.isEmpty() && points.size == isDuplicate.length) {
            return columns;
        }
        int[] starts = new int[points.size + 1];
        for (int i = 0, run = 0; i <= isDuplicate.length; i++) {
            if (i == isDuplicate.length || !isDuplicate[i]) {
                starts[run++] = i;
            }
        }
        return columns.select(rows).merge(starts);
    }

    private void removeDuplicates() {
        int count = points.size;
        points.size = 0;
        for (int i = 0; i < count; i++) {
            if (!isDuplicate[i]) {
                values[points.size] = values[i];
                points.add(points.x[i], points.y[i], points.z[i]);
            }
        }
    }
}
