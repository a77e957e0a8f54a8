package org.geoshepard.core.internal.linalg;

import edu.emory.mathcs.csparsej.tdouble.Dcs_amd;
import edu.emory.mathcs.csparsej.tdouble.Dcs_common.Dcs;
import edu.emory.mathcs.csparsej.tdouble.Dcs_compress;
import edu.emory.mathcs.csparsej.tdouble.Dcs_entry;
import edu.emory.mathcs.csparsej.tdouble.Dcs_ipvec;
import edu.emory.mathcs.csparsej.tdouble.Dcs_lsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_spsolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_usolve;
import edu.emory.mathcs.csparsej.tdouble.Dcs_util;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.geoshepard.core.Job;

/**
 * The LU factors of a square matrix, by CSparseJ's approximate minimum degree ordering and sparse triangular solves.
 * The library's own loop over the columns can be neither cancelled nor made to report its memory, so that loop is here.
 * Threads may share it.
 */
public final class SparseLu {
    /**
     * Threshold pivoting: the diagonal is the pivot unless it is below this fraction of the largest candidate, since
     * any other pivot spoils the fill-reducing ordering.
     */
    private static final double PIVOT_THRESHOLD = 0.01;

    private static final int BYTES_PER_ENTRY = Double.BYTES + Integer.BYTES;

    private final int size;
    private final Dcs lower;
    private final Dcs upper;
    private final int[] columnOfStep;
    private final int[] stepOfRow;
    private final LongConsumer reserve;

    /**
     * A singular matrix gives solutions that are not finite.
     *
     * @param reserve is called with the extra bytes before the factors grow beyond the size of the matrix
     */
    public SparseLu(List<SparseRow> rows, LongConsumer reserve, Job job) {
        Dcs matrix = compress(rows);
        this.reserve = reserve;
        this.size = rows.size();
        this.lower = Dcs_util.cs_spalloc(size, size, matrix.nzmax + size, true, false);
        this.upper = Dcs_util.cs_spalloc(size, size, matrix.nzmax + size, true, false);
        this.columnOfStep = Dcs_amd.cs_amd(1, matrix);
        this.stepOfRow = new int[size];
        Arrays.fill(stepOfRow, -1);
        int[] pattern = new int[2 * size];
        double[] column = new double[size];
        for (int step = 0; step < size; step++) {
            job.progress(Math.pow((double) step / size, 4));
            int top = Dcs_spsolve.cs_spsolve(lower, matrix, columnOfStep[step], pattern, column, stepOfRow, true);
            eliminate(step, Arrays.copyOfRange(pattern, top, size), column);
        }
        Arrays.setAll(lower.i, entry -> stepOfRow[lower.i[entry]]);
    }

    private static Dcs compress(List<SparseRow> rows) {
        int entries = rows.stream().mapToInt(row -> row.columns.length).sum();
        Dcs triplets = Dcs_util.cs_spalloc(rows.size(), rows.size(), entries, true, true);
        for (int i = 0; i < rows.size(); i++) {
            SparseRow row = rows.get(i);
            for (int k = 0; k < row.columns.length; k++) {
                Dcs_entry.cs_entry(triplets, i, row.columns[k], row.entries[k]);
            }
        }
        return Dcs_compress.cs_compress(triplets);
    }

    /**
     * Splits a column, solved against the factors so far, at its pivot. CSparseJ expects that last in U and first in L.
     */
    private void eliminate(int step, int[] rows, double[] column) {
        startColumn(lower, step, rows.length + 1);
        startColumn(upper, step, rows.length + 1);
        int pivotRow = pivotAmong(rows, column, columnOfStep[step]);
        double pivot = column[pivotRow];
        append(lower, step, pivotRow, 1);
        for (int row : rows) {
            if (stepOfRow[row] >= 0) {
                append(upper, step, stepOfRow[row], column[row]);
            } else if (row != pivotRow) {
                append(lower, step, row, column[row] / pivot);
            }
            column[row] = 0;
        }
        append(upper, step, step, pivot);
        stepOfRow[pivotRow] = step;
    }

    private int pivotAmong(int[] rows, double[] column, int diagonal) {
        int best = -1;
        for (int row : rows) {
            if (stepOfRow[row] < 0 && (best < 0 || Math.abs(column[row]) > Math.abs(column[best]))) {
                best = row;
            }
        }
        if (best < 0) {
            return IntStream.range(0, size)
                    .filter(row -> stepOfRow[row] < 0)
                    .findFirst()
                    .orElseThrow();
        }
        return stepOfRow[diagonal] < 0 && Math.abs(column[diagonal]) >= PIVOT_THRESHOLD * Math.abs(column[best])
                ? diagonal
                : best;
    }

    private void startColumn(Dcs factor, int step, int capacity) {
        factor.p[step + 1] = factor.p[step];
        if (factor.p[step] + capacity > factor.nzmax) {
            int more = factor.nzmax / 2 + capacity;
            // The old arrays stay allocated while they are copied.
            reserve.accept(3L * BYTES_PER_ENTRY * more / 2);
            Dcs_util.cs_sprealloc(factor, factor.nzmax + more);
        }
    }

    private static void append(Dcs factor, int step, int row, double entry) {
        factor.i[factor.p[step + 1]] = row;
        factor.x[factor.p[step + 1]++] = entry;
    }

    public double[] solve(double[] rightHandSide) {
        double[] work = new double[size];
        double[] solution = new double[size];
        Dcs_ipvec.cs_ipvec(stepOfRow, rightHandSide, work, size);
        Dcs_lsolve.cs_lsolve(lower, work);
        Dcs_usolve.cs_usolve(upper, work);
        Dcs_ipvec.cs_ipvec(columnOfStep, work, solution, size);
        return solution;
    }
}
