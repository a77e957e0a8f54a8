package org.geoshepard.io.delimited;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.table.Column;
import org.geoshepard.io.table.PointColumns;
import org.geoshepard.io.table.Table;

/** Reads points from CSV, XYZ and similar text. A column called z becomes the geometry's z, and so the default value. */
final class DelimitedTextReader extends AbstractBaseCsvCallbackHandler<Boolean> {

    /** In fewer rows than this, a sample may equal the row count and be an outlier by chance. A judgement, not a measurement. */
    private static final int MIN_ROWS_FOR_COUNT_LINE = 20;

    private static final Pattern TOTAL = Pattern.compile("(?i)total|^sum|^somm|gesamt");

    private final Source source;
    private final Path path;
    private final Dialect dialect;
    private final Header header;
    private final Column[] columns;
    private final Column lines;
    private final NumberText numbers = new NumberText();
    private int rows;
    private int column;
    private boolean isBlank;
    private boolean isComment;

    private DelimitedTextReader(Source source, Dialect dialect) {
        this.source = source;
        this.path = source.path();
        this.lines = new Column(source);
        this.dialect = dialect;
        this.header = dialect.header();
        this.columns = header.names().stream().map(name -> new Column(source)).toArray(Column[]::new);
    }

    static Supplier<Table> read(TextFile text) throws IOException {
        Dialect dialect = Dialect.of(text);
        dialect.header().duplicateName().ifPresent(name -> {
            throw new BadInputException("%s has two columns called %s. Rename one.", text.path(), name);
        });
        DelimitedTextReader table = new DelimitedTextReader(text.source(), dialect);
        table.parse(text.reader());
        return table::toLayer;
    }

    private void parse(Reader text) throws IOException {
        BufferedReader reader = new BufferedReader(dialect.separator() == ' ' ? new TabsAsSpaces(text) : text);
        for (int line = 1; line < dialect.firstLine(); line++) {
            reader.readLine();
        }
        try {
            // The parser skips comments, which could open a quote, unless column 1 is text: there # may start a name.
            Dialect.parser(dialect.separator())
                    .commentStrategy(header.isCoordinate(0) ? CommentStrategy.SKIP : CommentStrategy.NONE)
                    .build(this, reader)
                    .forEach(row -> {});
        } catch (CsvParseException e) {
            source.stopIfCancelled();
            if (e.getCause() instanceof BadInputException cause) {
                throw cause;
            }
            throw error("a quotation mark is not closed, or text follows a closing one. Fix the quotes");
        }
        if (dialect.separator() != ';') {
            numbers.ambiguousNumber().ifPresent(number -> {
                throw new BadInputException(
                        "%s: the comma in %s may be a decimal or a thousands separator. Save it with decimal points and no thousands separators.",
                        path, number);
            });
        }
    }

    @Override
    protected void handleBegin(long line) {
        column = 0;
        isBlank = true;
        isComment = false;
    }

    @Override
    protected void handleField(int index, char[] text, int offset, int length, boolean quoted) {
        int from = offset;
        int to = offset + length;
        while (from < to && isPadding(text[from])) {
            from++;
        }
        while (from < to && isPadding(text[to - 1])) {
            to--;
        }
        if (from < to) {
            isComment |= column == 0 && !quoted && startsComment(text, from, to);
            if (!isComment) {
                store(text, from, to);
            }
        }
        if (from < to || quoted || dialect.separator() != ' ') {
            column++;
        }
    }

    /** In a text column, a comment character may also start a name such as #12. */
    private boolean startsComment(char[] text, int from, int to) {
        return Dialect.isCommentCharacter(text[from])
                && (header.isCoordinate(0) || to - from == 1 || !Character.isLetterOrDigit(text[from + 1]));
    }

    /** Whitespace, and the Ctrl-Z with which some old programs end a file. */
    private static boolean isPadding(char character) {
        return character <= ' ' || character == '\u00A0';
    }

    private void store(char[] text, int from, int to) {
        if (column >= columns.length) {
            throw error(
                    "there are more than %d fields. Quote text that contains the separator, and use decimal points",
                    columns.length);
        }
        isBlank = false;
        double number = numbers.parse(text, from, to);
        if (numbers.mixesSeparators()) {
            throw error("numbers have both points and commas. Save it with decimal points and no thousands separators");
        }
        if (!Double.isNaN(number) && (header.isCoordinate(column) || !NumberText.isCode(text, from, to))) {
            columns[column].setNumber(rows, number);
            return;
        }
        String field = new String(text, from, to - from);
        if (Column.isMissing(field)) {
            return;
        }
        if (header.isCoordinate(column)) {
            throw error(
                    "%s is \"%.40s\". Make it a plain number, or leave it empty",
                    header.names().get(column), field);
        }
        columns[column].setObject(rows, field);
    }

    @Override
    protected Boolean buildRecord() {
        if (!isBlank) {
            if (dialect.separator() == ' ' && column < columns.length) {
                throw error("there are %d fields, not %d. Write NaN for a missing value", column, columns.length);
            }
            lines.setNumber(rows++, (double) line());
        }
        return true;
    }

    private long line() {
        return getStartingLineNumber() + dialect.firstLine() - 1;
    }

    private BadInputException error(String template, Object... arguments) {
        return new BadInputException("%s, line %d: %s.", path, line(), String.format(Locale.ROOT, template, arguments));
    }

    private Table toLayer() {
        Map<String, Column> attributes = new LinkedHashMap<>();
        for (int i = 0; i < columns.length; i++) {
            if (i != header.x() && i != header.y() && !header.names().get(i).isEmpty()) {
                attributes.put(header.names().get(i), columns[i]);
            }
        }
        if (endsWithTotals()) {
            source.note("Skipped line %d of %s, which holds totals.", (long) lines.number(--rows), path);
        }
        int first = startsWithCount() ? 1 : 0;
        if (first > 0) {
            source.note("Skipped line %d of %s, which gives the number of rows.", (long) lines.number(0), path);
            attributes.values().forEach(Column::removeFirst);
            Stream.of(columns[header.x()], columns[header.y()], lines).forEach(Column::removeFirst);
        }
        Column z = header.z() < 0 ? new Column(source) : columns[header.z()];
        PointColumns points = new PointColumns(
                rows - first, columns[header.x()], columns[header.y()], z, row -> "line " + (long) lines.number(row));
        return new Table(path, header.isGeographic() ? CrsText.longitudeLatitude() : null, attributes, points);
    }

    /** A spreadsheet's last row may sum every column, including the coordinates. */
    private boolean endsWithTotals() {
        int last = rows - 1;
        return last > 1
                && Arrays.stream(columns)
                        .anyMatch(each -> each.get(last) instanceof String label
                                && TOTAL.matcher(label).find())
                && Stream.of(columns[header.x()], columns[header.y()]).allMatch(each -> {
                    double sum = IntStream.range(0, last)
                            .mapToDouble(each::number)
                            .filter(Double::isFinite)
                            .sum();
                    return Math.abs(each.number(last) - sum) <= 1e-4 * Math.abs(sum); // It may be rounded for display.
                });
    }

    /** Old programs start a file with its dimensions. Such a line has only integers, and the row count is an outlier. */
    private boolean startsWithCount() {
        return header.equals(Header.unnamed(columns.length))
                && rows > MIN_ROWS_FOR_COUNT_LINE
                && Arrays.stream(columns).allMatch(each -> each.number(0) % 1 == 0)
                && Arrays.stream(columns).anyMatch(each -> each.number(0) == rows - 1 && startsWithOutlier(each));
    }

    private boolean startsWithOutlier(Column numbers) {
        DoubleSummaryStatistics rest = IntStream.range(1, rows)
                .mapToDouble(numbers::number)
                .filter(Double::isFinite)
                .summaryStatistics();
        double range = rest.getMax() - rest.getMin();
        return range > 0 && (numbers.number(0) > rest.getMax() + range || numbers.number(0) < rest.getMin() - range);
    }

    private static final class TabsAsSpaces extends Reader {
        private final Reader source;

        TabsAsSpaces(Reader source) {
            this.source = source;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = source.read(buffer, offset, length);
            for (int i = offset; i < offset + count; i++) {
                buffer[i] = buffer[i] == '\t' ? ' ' : buffer[i];
            }
            return count;
        }

        @Override
        public void close() throws IOException {
            source.close();
        }
    }
}
