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

    /** Fewer rows may show a pattern by chance. */
    private static final int MIN_ROWS = 10;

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
        return table.gridCoordinatesFollow()
                || (table.hasRoomForHeights() && (table.isWhole(0) ? table.isNumbered() : table.isDescribedSurvey()));
    }

    /** Whether three columns, which are read as x, y and z, may as well be numbered points without heights. */
    static boolean mayLeadWithoutHeights(List<Column> columns, int rows, Source source) {
        PointNumbers table = new PointNumbers(columns, rows, source);
        return columns.size() >= 3
                && rows >= MIN_ROWS
                && table.differsInPrecision()
                && table.countsUpAcrossRows()
                && table.similarRangesFollow();
    }

    /** Point numbers with decimals, such as 12.1, show only by the shape of the table: a pair of similar ranges comes second. */
    private boolean isDescribedSurvey() {
        return columns.size() > 4
                && rows >= MIN_ROWS
                && numbers(4).count() < rows / 2
                && rangeMismatch(0, 1) > Math.log(5)
                && similarRangesFollow()
                && isMostlyDistinct();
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
        if (countsUpAcrossRows()) {
            return true;
        }
        if (!isMostlyDistinct()) {
            return false;
        }
        boolean ascends = shareOfRows(1, row -> number(0, row) > number(0, row - 1)) > 0.9;
        return differsInPrecision()
                || mostRows(1, this::countsUp)
                || isShuffledSequence()
                || (ascends && rangeMismatch(1, 2) < rangeMismatch(0, 1));
    }

    private boolean countsUp(int row) {
        return number(0, row) == number(0, row - 1) + 1;
    }

    /** Numbering may restart, as where files were joined. Along the row of a grid, x counts up too, but y stays. */
    private boolean countsUpAcrossRows() {
        return mostRows(1, row -> countsUp(row) && number(1, row) != number(1, row - 1));
    }

    /** A pair of coordinates is written to one precision. */
    private boolean differsInPrecision() {
        return columns.get(0).type().isInteger() && !columns.get(1).type().isInteger();
    }

    /** As in a survey that is sorted by its descriptions. Scattered coordinates as dense as this would often repeat. */
    private boolean isShuffledSequence() {
        return rows >= MIN_ROWS && shareOfSteps(1) > 0.75;
    }

    private boolean isMostlyDistinct() {
        return 1 - shareOfSteps(0) >= MIN_DISTINCT_SHARE;
    }

    /** The share of the first column that exceeds the next smaller or equal value by exactly this much. */
    private double shareOfSteps(double step) {
        source.requireRoomFor(2L * Double.BYTES * rows);
        double[] sorted = numbers(0).toArray();
        Arrays.sort(sorted);
        long count = IntStream.range(1, sorted.length)
                .filter(i -> sorted[i] - sorted[i - 1] == step)
                .count();
        return (double) count / Math.max(1, sorted.length);
    }

    private boolean similarRangesFollow() {
        return rangeMismatch(1, 2) < Math.log(2);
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
