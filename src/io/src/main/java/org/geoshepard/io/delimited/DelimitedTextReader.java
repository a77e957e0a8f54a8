package org.geoshepard.io.delimited;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.crs.CrsText;
import org.geoshepard.io.crs.PrjFile;
import org.geoshepard.io.file.FileNames;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.Source;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.table.Column;
import org.geoshepard.io.table.LayerCrs;
import org.geoshepard.io.table.PointColumns;
import org.geoshepard.io.table.Table;

/** Reads points, or geometries as WKT, from CSV, XYZ and similar text. A column called z becomes the geometry's z, and so the default value. */
final class DelimitedTextReader extends AbstractBaseCsvCallbackHandler<Boolean> {

    /** In fewer rows than this, a sample may equal the row count and be an outlier by chance. A judgement, not a measurement. */
    private static final int MIN_ROWS_FOR_COUNT_LINE = 20;

    /** Far more words than a field code has. It bounds the work of joining them. */
    private static final int MAX_DESCRIPTION_FIELDS = 100;

    private static final Pattern TOTAL = Pattern.compile("(?i)total|^sum|^somm|gesamt");

    private final Source source;
    private final Path path;
    private final Dialect dialect;
    private final Header header;
    private final Column[] columns;
    private final Column lines;
    private final WktColumn geometries;
    private final boolean endsWithDescription;
    private final NumberText numbers = new NumberText();
    private int rows;
    private int column;
    private boolean isBlank;
    private boolean isComment;

    private DelimitedTextReader(Source source, Dialect dialect) {
        this.source = source;
        this.path = source.path();
        this.lines = new Column(source);
        this.geometries = new WktColumn(source, cause -> error("%s", cause));
        this.dialect = dialect;
        this.endsWithDescription = dialect.header().endsWithDescription();
        this.header = dialect.header();
        this.columns = header.names().stream().map(name -> new Column(source)).toArray(Column[]::new);
    }

    static Supplier<Table> read(TextFile text, String columns) throws IOException {
        Dialect dialect = DialectDetector.detect(text, columns);
        if (dialect.naming() == Dialect.Naming.OPTION || dialect.naming() == Dialect.Naming.BOTH) {
            text.source().batch().recordUseOfColumns();
        } else if (!columns.isEmpty()) {
            text.source().note("%s is read by its own header, and not by --columns.", text.path());
        }
        dialect.header().duplicateName().ifPresent(name -> {
            throw new BadInputException("%s has two columns called %s. Rename one.", text.path(), name);
        });
        DelimitedTextReader table = new DelimitedTextReader(text.source(), dialect);
        table.parse(text.reader());
        if (dialect.header().wkt() >= 0) {
            String crs = table.crsOfGeometries();
            return () -> table.toGeometries(crs);
        }
        table.skipSummaryRows();
        table.checkCoordinates();
        return table::toPoints;
    }

    private void parse(Reader text) throws IOException {
        BufferedReader reader = new BufferedReader(new LineFilter(
                text,
                dialect.separator() == ' ',
                () -> error(
                        "the line is too long, at over %,d characters. Check the line endings, or save a large geometry in a GeoPackage",
                        LineFilter.MAX_LENGTH)));
        for (int line = 1; line < dialect.firstLine(); line++) {
            reader.readLine();
        }
        try {
            // The parser skips comments, which could open a quote, unless column 1 is text: there # may start a name.
            Dialect.parser(dialect.separator())
                    .commentStrategy(namesMayStartLikeComments() ? CommentStrategy.NONE : CommentStrategy.SKIP)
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

    /** Under a header, a text column may have names such as #12. In a surveyor's file, that is a point that was struck out. */
    private boolean namesMayStartLikeComments() {
        return !header.isCoordinate(0) && dialect.naming() != Dialect.Naming.OPTION;
    }

    private boolean startsComment(char[] text, int from, int to) {
        return Dialect.isCommentCharacter(text[from])
                && (!namesMayStartLikeComments() || to - from == 1 || !Character.isLetterOrDigit(text[from + 1]));
    }

    /** Whitespace, and the Ctrl-Z with which some old programs end a file. */
    private static boolean isPadding(char character) {
        return character <= ' ' || character == '\u00A0';
    }

    private void store(char[] text, int from, int to) {
        isBlank = false;
        if (column >= columns.length) {
            continueDescription(new String(text, from, to - from));
            return;
        }
        double number = column == header.wkt() ? Double.NaN : numbers.parse(text, from, to);
        if (numbers.mixesSeparators()) {
            throw error("numbers have both points and commas. Save it with decimal points and no thousands separators");
        }
        if (Double.isNaN(number) || (!header.isCoordinate(column) && NumberText.isCode(text, from, to))) {
            storeText(new String(text, from, to - from));
            return;
        }
        OptionalLong integer =
                number == Math.rint(number) ? NumberText.integerOf(text, from, to) : OptionalLong.empty();
        if (integer.isPresent()) {
            columns[column].setInteger(rows, integer.getAsLong());
        } else {
            columns[column].setNumber(rows, number);
            if (!header.isCoordinate(column) && mayBeName(number, text, from, to)) {
                columns[column].setSpelling(rows, new String(text, from, to - from));
            }
        }
    }

    /**
     * A real in a column of text, or a whole one without a point, such as 12E3. Keeping every spelling would take several times
     * the memory. A decimal comma or a typographic minus is not kept, since the text must still parse as a value.
     */
    private boolean mayBeName(double number, char[] text, int from, int to) {
        boolean isText = columns[column].isText();
        return (isText || number == Math.rint(number))
                && CharBuffer.wrap(text, from, to - from)
                        .chars()
                        .noneMatch(next -> next == ',' || next > '~' || (next == '.' && !isText));
    }

    private void storeText(String field) {
        if (Column.isMissing(field)) {
            // Among names it may be one, as it is the code of Namibia and of North America.
            if (field.equals("NA") && !header.isCoordinate(column) && column != header.wkt()) {
                columns[column].setSpelling(rows, field);
            }
            return;
        }
        if (header.isCoordinate(column)) {
            throw layoutError(
                    "%s is \"%.40s\". Make it a plain number, or leave it empty",
                    header.names().get(column), field);
        }
        if (column == header.wkt()) {
            geometries.set(rows, field);
        } else {
            columns[column].setText(rows, field);
        }
    }

    /** After a description that is a number, more commas may as well mean that the coordinates have decimal commas. */
    private void continueDescription(String field) {
        Column descriptions = columns[columns.length - 1];
        String start = Objects.toString(descriptions.get(rows), "");
        boolean isDoubtful = dialect.separator() == ',' && (start.isEmpty() || NumberText.isNumber(start));
        if (!endsWithDescription || isDoubtful || column >= columns.length + MAX_DESCRIPTION_FIELDS) {
            throw layoutError(
                    "there are more than %d fields. Quote text that contains the separator, and use decimal points",
                    columns.length);
        }
        descriptions.setText(rows, start + dialect.separator() + field);
    }

    @Override
    protected Boolean buildRecord() {
        if (!isBlank) {
            boolean needsAll = dialect.separator() == ' ' || dialect.naming() == Dialect.Naming.OPTION;

            if (needsAll && column < columns.length - (endsWithDescription ? 1 : 0)) {
                throw layoutError("there are %d fields, not %d. Write NaN for a missing value", column, columns.length);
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

    /** An error that may mean that the columns are not the assumed ones. */
    private BadInputException layoutError(String template, Object... arguments) {
        return error(
                dialect.naming() == Dialect.Naming.NONE ? template + ". " + ColumnsOption.ADVICE : template, arguments);
    }

    private void skipSummaryRows() {
        if (endsWithTotals()) {
            source.note("Skipped line %d of %s, which holds totals.", (long) lines.number(--rows), path);
        }
        if (startsWithCount()) {
            source.note("Skipped line %d of %s, which gives the number of rows.", (long) lines.number(0), path);
            Arrays.stream(columns).forEach(Column::removeFirst);
            lines.removeFirst();
            rows--;
        }
    }

    private void checkCoordinates() {
        if (dialect.naming() == Dialect.Naming.NONE) {
            checkAssumedOrder();
        }
        Header.ofWkt(header.names()).map(Header::wkt).ifPresent(wkt -> {
            if (columns[wkt].get(0) instanceof String text
                    && WktColumn.isGeometry(text)
                    && !text.toUpperCase(Locale.ROOT).contains("POINT")) {
                source.warn(
                        "%s is read as points at %s and %s. Rename those columns to read the lines or polygons in %s.",
                        path,
                        header.names().get(header.x()),
                        header.names().get(header.y()),
                        header.names().get(wkt));
            }
        });
    }

    private void checkAssumedOrder() {
        if (PointNumbers.mayLead(List.of(columns), rows, source)) {
            throw new BadInputException(
                    "%s has no header, and its first column may be point numbers rather than x. %s.",
                    path, ColumnsOption.ADVICE);
        }
        if (PointNumbers.mayLeadWithoutHeights(List.of(columns), rows, source)) {
            source.warn(
                    "%s has no header, and is read as x, y, z, though its first column counts up as point numbers do. %s.",
                    path, ColumnsOption.ADVICE);
        } else if (rows > 0 && IntStream.range(0, rows).allMatch(this::looksLikeNorthingAndEasting)) {
            source.warn(
                    "%s has no header, and is read as x, y, z, though it looks like UTM with the northing first. Give --columns NEZ or NEZD if so, and otherwise XYZ or a header.",
                    path);
        }
    }

    /** UTM eastings are from 160 to 840 km. Smaller northings are left out, as many grids have eastings of that size. */
    private boolean looksLikeNorthingAndEasting(int row) {
        double first = columns[0].number(row);
        double second = columns[1].number(row);
        return first > 3e6 && first < 1e7 && second > 160_000 && second < 840_000;
    }

    private Table toPoints() {
        PointColumns points = new PointColumns(rows, columns[header.x()], columns[header.y()], heights(), this::lineOf);
        return new Table(path, header.isGeographic() ? CrsText.longitudeLatitude() : null, attributes(), points);
    }

    private Table toGeometries(String crs) {
        geometries.fillZ(heights());
        return new Table(path, LayerCrs.parse(source, crs), attributes(), geometries.asRows(rows, this::lineOf));
    }

    private Map<String, Column> attributes() {
        Map<String, Column> attributes = new LinkedHashMap<>();
        for (int i = 0; i < columns.length; i++) {
            if (i != header.x()
                    && i != header.y()
                    && i != header.wkt()
                    && !header.names().get(i).isEmpty()) {
                attributes.put(header.names().get(i), columns[i]);
            }
        }
        return attributes;
    }

    private Column heights() {
        return header.elevation() < 0 ? new Column(source) : columns[header.elevation()];
    }

    private String lineOf(int row) {
        return "line " + (long) lines.number(row);
    }

    /** As in GDAL, a .prj file applies only to a column of geometries. */
    private String crsOfGeometries() throws IOException {
        Optional<Path> prj = FileNames.sidecarOf(path, PrjFile.EXTENSION);
        return geometries.crs().isPresent() || prj.isEmpty()
                ? geometries.crs().orElse("")
                : TextFile.decode(source.readAll(Files.newInputStream(prj.get())));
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
        return (dialect.naming() == Dialect.Naming.NONE || dialect.naming() == Dialect.Naming.OPTION)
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
}
