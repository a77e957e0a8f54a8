package org.geoshepard.core.internal.linalg;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** A row of a sparse matrix. Its arrays are not modified after construction. */
public final class SparseRow {
    public final int[] columns;
    public final double[] entries;

    private SparseRow(int[] columns, double[] entries) {
        this.columns = columns;
        this.entries = entries;
    }

    public static SparseRow of(Map<Integer, Double> byColumn) {
        int[] columns =
                byColumn.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        return new SparseRow(
                columns,
                Arrays.stream(columns)
                        .mapToDouble(column -> byColumn.getOrDefault(column, 0.0))
                        .toArray());
    }

    public static SparseRow dense(double[] entries) {
        return new SparseRow(IntStream.range(0, entries.length).toArray(), entries);
    }

    public double times(double[] vector) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += entries[k] * vector[columns[k]];
        }
        return sum;
    }
}
