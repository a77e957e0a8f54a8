package org.geoshepard.app.format;

import de.siegmar.fastcsv.reader.AbstractBaseCsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.geoshepard.core.BadInputException;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Reads points from CSV, XYZ and their kin. A column called z becomes the geometry's z, and so the default value. */
final class DelimitedText extends AbstractBaseCsvCallbackHandler<Boolean> implements Table.Rows {

    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private final Path path;
    private final Dialect dialect;
    private final Header header;
    private final Column[] columns;
    private final Column lines = new Column();
    private final NumberText numbers = new NumberText();
    private int rows;
    private int column;
    private boolean isBlank;
    private boolean isComment;

    private DelimitedText(Path path, Dialect dialect) {
        this.path = path;
        this.dialect = dialect;
        this.header = dialect.header();
        this.columns = header.names().stream().map(name -> new Column()).toArray(Column[]::new);
    }

    static Supplier<Table> read(TextFile text) throws IOException {
        Dialect dialect = Dialect.of(text);
        dialect.header().repeatedName().ifPresent(name -> {
            throw new BadInputException("%s has two columns called %s. Rename one.", text.path(), name);
        });
        DelimitedText table = new DelimitedText(text.path(), dialect);
        table.parse(text.reader());
        return table::toLayer;
    }

    private void parse(Reader source) throws IOException {
        BufferedReader reader = new BufferedReader(dialect.separator() == ' ' ? new TabsAsSpaces(source) : source);
        for (int line = 1; line < dialect.firstLine(); line++) {
            reader.readLine();
        }
        try {
            Dialect.parser(dialect.separator()).build(this, reader).forEach(row -> {});
        } catch (CsvParseException e) {
            if (e.getCause() instanceof BadInputException cause) {
                throw cause;
            }
            throw fault("a quotation mark is not closed, or text follows a closing one. Mend the quotes");
        }
        if (dialect.separator() != ';') {
            numbers.unresolved().ifPresent(number -> {
                throw new BadInputException(
                        "%s: the comma in %s may mark decimals or thousands. Save it with decimal points and no thousands separators.",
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

    /** In a column of text, a mark may as well start a name such as #12. */
    private boolean startsComment(char[] text, int from, int to) {
        return Dialect.isCommentMark(text[from])
                && (header.isCoordinate(0) || to - from == 1 || !Character.isLetterOrDigit(text[from + 1]));
    }

    /** Spaces of any kind, and the Ctrl-Z with which some old programs end a file. */
    private static boolean isPadding(char character) {
        return character <= ' ' || character == '\u00A0';
    }

    private void store(char[] text, int from, int to) {
        if (column >= columns.length) {
            throw fault(
                    "there are more than %d fields. Quote text that holds the separator, and use decimal points",
                    columns.length);
        }
        isBlank = false;
        double number = numbers.parse(text, from, to);
        if (numbers.mixesMarks()) {
            throw fault("numbers have both points and commas. Save it with decimal points and no thousands separators");
        }
        if (!Double.isNaN(number) && (header.isCoordinate(column) || !NumberText.isCode(text, from, to))) {
            columns[column].setNumber(rows, number);
            return;
        }
        String cell = new String(text, from, to - from);
        if (Column.isMissing(cell)) {
            return;
        }
        if (header.isCoordinate(column)) {
            throw fault(
                    "%s is \"%.40s\". Make it a plain number, or leave it empty",
                    header.names().get(column), cell);
        }
        columns[column].setOther(rows, cell);
    }

    @Override
    protected Boolean buildRecord() {
        if (!isBlank) {
            if (dialect.separator() == ' ' && column < columns.length) {
                throw fault("there are %d fields, not %d. Write NaN for a missing value", column, columns.length);
            }
            lines.setNumber(rows++, (double) line());
        }
        return true;
    }

    private long line() {
        return getStartingLineNumber() + dialect.firstLine() - 1;
    }

    private BadInputException fault(String template, Object... arguments) {
        return new BadInputException("%s, line %d: %s.", path, line(), String.format(Locale.ROOT, template, arguments));
    }

    private Table toLayer() {
        Map<String, Column> attributes = new LinkedHashMap<>();
        for (int i = 0; i < columns.length; i++) {
            if (i != header.x() && i != header.y() && !header.names().get(i).isEmpty()) {
                attributes.put(header.names().get(i), columns[i]);
            }
        }
        return new Table(path, header.isGeographic() ? CrsCodes.longitudeLatitude() : null, attributes, this);
    }

    @Override
    public int size() {
        return rows;
    }

    @Override
    public @Nullable Geometry geometry(int row) {
        double x = columns[header.x()].number(row);
        double y = columns[header.y()].number(row);
        double z = header.z() < 0 ? Double.NaN : columns[header.z()].number(row);
        return Double.isNaN(x) || Double.isNaN(y) ? null : GEOMETRY.createPoint(new Coordinate(x, y, z));
    }

    @Override
    public String id(int row) {
        return "line " + (long) lines.number(row);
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
