package org.geoshepard.core.internal.collocation;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/** A row of a sparse matrix. Its arrays are not changed once it is made. */
public final class Row {
    final int[] columns;
    final double[] entries;

    private Row(int[] columns, double[] entries) {
        this.columns = columns;
        this.entries = entries;
    }

    static Row of(Map<Integer, Double> byColumn) {
        int[] columns =
                byColumn.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
        return new Row(
                columns,
                Arrays.stream(columns)
                        .mapToDouble(column -> byColumn.getOrDefault(column, 0.0))
                        .toArray());
    }

    static Row dense(double[] entries) {
        return new Row(IntStream.range(0, entries.length).toArray(), entries);
    }

    double times(double[] vector) {
        double sum = 0;
        for (int k = 0; k < columns.length; k++) {
            sum += entries[k] * vector[columns[k]];
        }
        return sum;
    }
}
