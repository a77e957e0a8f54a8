package org.geoshepard.io.delimited;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.table.Column;

/**
 * Tells whether a table without a header may start with point numbers, as a surveyor's PNEZD or PENZD file does, and so cannot be
 * read as x, y and z. The thresholds are judgements. They lean towards doubt, which costs an option, where a misreading costs
 * the result.
 */
final class PointNumbers {

    /** Point numbers repeat now and then. The x of a grid repeats in every row. */
    private static final double MIN_DISTINCT_SHARE = 0.75;

    /** Most national grids have coordinates above this, and no height is. */
    private static final double GRID_COORDINATE = 100_000;

    private final List<Column> columns;
    private final int rows;
    private final Source source;

    private PointNumbers(List<Column> columns, int rows, Source source) {
        this.source = source;
        this.columns = columns;
        this.rows = rows;
    }

    static boolean mayLead(List<Column> columns, int rows, Source source) {
        if (columns.size() < 3 || rows == 0) {
            return false;
        }
        PointNumbers table = new PointNumbers(columns, rows, source);
        return table.gridCoordinatesFollow() || (table.hasRoomForHeights() && table.isWhole(0) && table.isNumbered());
    }

    /** The second and third columns are as large as grid coordinates, and the first is an order of magnitude smaller. */
    private boolean gridCoordinatesFollow() {
        // Most rows will do: a point that was not fixed is often stored at 0, 0.
        return mostRows(0, row -> {
                    double smaller = Math.min(Math.abs(number(1, row)), Math.abs(number(2, row)));
                    return smaller >= GRID_COORDINATE && 10 * Math.abs(number(0, row)) < smaller;
                })
                && (hasRoomForHeights() || isWhole(0))
                && isMostlyDistinct();
    }

    private boolean hasRoomForHeights() {
        return columns.size() > 3 && numbers(3).findAny().isPresent();
    }

    private boolean isNumbered() {
        IntPredicate countsUp = row -> number(0, row) == number(0, row - 1) + 1;
        // Numbering may restart, as where files were joined. Along the row of a grid, x counts up too, but y stays.
        if (mostRows(1, countsUp.and(row -> number(1, row) != number(1, row - 1)))) {
            return true;
        }

        if (!isMostlyDistinct()) {
            return false;
        }
        // A pair of coordinates is written to one precision, and has similar ranges.
        boolean differsInPrecision =
                columns.get(0).type().isInteger() && !columns.get(1).type().isInteger();
        boolean ascends = shareOfRows(1, row -> number(0, row) > number(0, row - 1)) > 0.9;
        return differsInPrecision || mostRows(1, countsUp) || (ascends && rangeMismatch(1, 2) < rangeMismatch(0, 1));
    }

    private boolean isMostlyDistinct() {
        source.requireRoomFor(2L * Double.BYTES * rows);
        double[] sorted = numbers(0).toArray();
        Arrays.sort(sorted);
        long repeats = IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] == sorted[i - 1])
                .count();
        return sorted.length - repeats >= MIN_DISTINCT_SHARE * sorted.length;
    }

    private boolean isWhole(int column) {
        return numbers(column).allMatch(number -> number == Math.rint(number));
    }

    private double rangeMismatch(int one, int other) {
        return Math.abs(Math.log(rangeOf(one) / rangeOf(other)));
    }

    private double rangeOf(int column) {
        DoubleSummaryStatistics all = numbers(column).summaryStatistics();
        return all.getMax() - all.getMin();
    }

    private boolean mostRows(int from, IntPredicate condition) {
        return shareOfRows(from, condition) > 0.5;
    }

    private double shareOfRows(int from, IntPredicate condition) {
        return (double) IntStream.range(from, rows).filter(condition).count() / Math.max(1, rows - from);
    }

    private DoubleStream numbers(int column) {
        return IntStream.range(0, rows).mapToDouble(columns.get(column)::number).filter(Double::isFinite);
    }

    private double number(int column, int row) {
        return columns.get(column).number(row);
    }
}
