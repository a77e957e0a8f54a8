package org.geoshepard.io.delimited;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.table.Column;

/** Finds the separator, the header and the first row of a delimited file, from its first lines. */
final class DialectDetector {

    private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',', ' ');

    /** A judgement: enough for titles and comments, and few enough to parse once for each separator. */
    private static final int MAX_LINES_SAMPLED = 200;

    private DialectDetector() {}

    /** @param columns as the user gave them, or empty. A header that puts the coordinates elsewhere takes precedence. */
    static Dialect detect(TextFile text, String columns) {
        List<String> lines = text.head().lines().limit(MAX_LINES_SAMPLED).toList();
        Optional<Header> given = columns.isEmpty() ? Optional.empty() : Optional.of(ColumnsOption.parse(columns));
        for (int i = 0; i < lines.size(); i++) {
            if (!isComment(lines.get(i))) {
                int index = i;
                Optional<Dialect> found = withHeader(lines, index, lines.get(index))
                        .or(() -> withWktHeader(lines, index))
                        .or(() -> given.isPresent()
                                ? withColumns(lines, index, given.get())
                                : withData(text.path(), lines, index));
                if (found.isPresent()) {
                    return given.map(found.get()::reconciledWith).orElse(found.get());
                }
            }
        }
        if (lines.size() == 1 && text.isLongerThanHead()) {
            throw new BadInputException(
                    "%s, line 1: the line is too long for a header or a row of coordinates. Check the line endings and the format.",
                    text.path());
        }
        if (given.isPresent()) {
            throw new BadInputException(
                    "%s has no rows that match --columns %s. Correct that, or give the file a header.",
                    text.path(), columns);
        }
        throw new BadInputException(
                "%s has no rows of coordinates. Give columns x,y or lon,lat and a value, or rows of x y z. For another order, give --columns, as in PNEZD.",
                text.path());
    }

    /** Takes a line as the header if it names a column of geometries, and some follow. A space cannot separate them. */
    private static Optional<Dialect> withWktHeader(List<String> lines, int index) {
        List<String> rows =
                lines.stream().skip(index + 1).filter(line -> !isComment(line)).toList();
        if (!rows.isEmpty() && rows.stream().noneMatch(WktColumn::occursIn)) {
            return Optional.empty();
        }
        boolean isTitle = !rows.isEmpty()
                && SEPARATORS.stream()
                        .map(separator -> split(rows.get(0), separator))
                        .anyMatch(next -> !WktColumn.occursIn(rows.get(0))
                                && Header.of(next).or(() -> Header.ofWkt(next)).isPresent());
        return SEPARATORS.stream()
                .filter(separator -> separator != ' ' && !isTitle)
                .flatMap(separator -> Header.ofWkt(split(lines.get(index), separator)).stream()
                        .map(header -> new Dialect(separator, header, Dialect.Naming.HEADER, index + 2)))
                // In a single column, a tab is the least likely to split a geometry that has no quotes.
                .max(Comparator.comparing(
                                (Dialect dialect) -> dialect.header().names().size())
                        .thenComparing(dialect -> dialect.separator() == '\t'));
    }

    /** Takes a line as the first row if it has coordinates where the user says. */
    private static Optional<Dialect> withColumns(List<String> lines, int index, Header given) {
        for (char separator : SEPARATORS) {
            List<String> fields = split(lines.get(index), separator);
            Optional<Dialect> commented = withCommentedHeader(lines, index, separator);
            if (commented.isPresent() && numbersIn(fields) >= 2) {
                return commented;
            }
            if (fields.size() >= given.requiredFields() && hasPosition(fields, given)) {
                // Otherwise a faulty first row would pass for a title.
                int first = index;
                while (first > 0 && !isComment(lines.get(first - 1)) && looksLikeRow(lines.get(first - 1), separator)) {
                    first--;
                }
                return Optional.of(new Dialect(separator, given, Dialect.Naming.OPTION, first + 1));
            }
        }
        return Optional.empty();
    }

    private static boolean hasPosition(List<String> fields, Header header) {
        return header.wkt() >= 0
                ? WktColumn.isGeometry(fields.get(header.wkt()))
                : NumberText.isNumber(fields.get(header.x())) && NumberText.isNumber(fields.get(header.y()));
    }

    /** Spaces also separate the words of a title, which may well contain a few numbers. */
    private static boolean looksLikeRow(String line, char separator) {
        List<String> fields = split(line, separator);
        return numbersIn(fields) >= 2 && (separator != ' ' || 2 * numbersIn(fields) > fields.size());
    }

    /** Takes a line as the header if it names coordinates and, unlike a title that does, has rows to match. */
    private static Optional<Dialect> withHeader(List<String> lines, int index, String line) {
        for (char separator : SEPARATORS) {
            Optional<Header> header = Header.of(split(line, separator));
            if (header.isPresent() && isFollowedByData(lines, index, separator, header.get())) {
                boolean hasUnits =
                        index + 1 < lines.size() && holdsUnits(split(lines.get(index + 1), separator), header.get());
                return Optional.of(
                        new Dialect(separator, header.get(), Dialect.Naming.HEADER, index + (hasUnits ? 3 : 2)));
            }
        }
        return Optional.empty();
    }

    /** Instruments and data servers put a row of units under the header. It has no digits in the coordinate columns. */
    private static boolean holdsUnits(List<String> fields, Header header) {
        return numbersIn(fields) == 0
                && IntStream.of(header.x(), header.y())
                        .allMatch(column -> column < fields.size()
                                && fields.get(column).matches("\\D+")
                                && !Column.isMissing(fields.get(column)));
    }

    /** Any of the next lines will do, since a quoted line break splits a row across lines. */
    private static boolean isFollowedByData(List<String> lines, int index, char separator, Header header) {
        List<List<String>> rows = lines.stream()
                .skip(index + 1)
                .filter(line -> !isComment(line))
                .map(line -> split(line, separator))
                .toList();
        return rows.isEmpty()
                || (Header.of(rows.get(0)).isEmpty()
                        && rows.stream().anyMatch(row -> row.size() > Math.max(header.x(), header.y())));
    }

    /** Takes a line of two or more numbers as the first row of a file whose header, if any, is a comment. */
    private static Optional<Dialect> withData(Path path, List<String> lines, int index) {
        String line = lines.get(index);
        char separator = Collections.max(SEPARATORS, Comparator.comparingLong(each -> numbersIn(split(line, each))));
        List<String> fields = split(line, separator);
        if (numbersIn(fields) < 2 || (separator == ' ' && numbersIn(fields.subList(0, 2)) < 2)) {
            return Optional.empty();
        }
        Optional<Dialect> commented = withCommentedHeader(lines, index, separator);
        if (commented.isPresent()) {
            return commented;
        }
        String above = lineAbove(lines, index);
        List<String> names = split(above, separator);
        if (!isComment(above) && names.size() == fields.size() && !names.contains("")) {
            throw new BadInputException(
                    "%s has the columns %s. Name the coordinates x and y, easting and northing, or lon and lat, or the geometry WKT; or give --columns, as in PNEZD.",
                    path, String.join(", ", names));
        }
        return Optional.of(new Dialect(separator, Header.unnamed(fields.size()), Dialect.Naming.NONE, index + 1));
    }

    /** Takes the line above a row as its header, without any comment character, if it names coordinates and has as many fields. */
    private static Optional<Dialect> withCommentedHeader(List<String> lines, int index, char separator) {
        String uncommented = lineAbove(lines, index).replaceFirst("^[\\s" + Dialect.COMMENT_CHARACTERS + "]+", "");
        int fields = split(lines.get(index), separator).size();
        return Stream.of(separator, ',', ' ')
                .flatMap(each -> Header.of(split(uncommented, each)).stream())
                .filter(header -> header.endsWithDescription()
                        ? fields >= header.requiredFields()
                        : fields == header.names().size())
                .findFirst()
                .map(header -> new Dialect(separator, header, Dialect.Naming.HEADER, index + 1));
    }

    private static String lineAbove(List<String> lines, int index) {
        return lines.subList(0, index).stream().filter(each -> !each.isBlank()).reduce("", (first, last) -> last);
    }

    private static long numbersIn(List<String> fields) {
        return fields.stream().filter(NumberText::isNumber).count();
    }

    private static List<String> split(String line, char separator) {
        // A quoted field may go on in the next line, or beyond the head of the file.
        boolean endsInQuotes = line.chars().filter(next -> next == '"').count() % 2 == 1;
        List<String> fields = splitComplete(line, separator);
        return fields.isEmpty() && endsInQuotes ? splitComplete(line + '"', separator) : fields;
    }

    private static List<String> splitComplete(String line, char separator) {
        try {
            List<String> fields = Dialect.parser(separator)
                    .ofSingleCsvRecord(separator == ' ' ? line.replace('\t', ' ') : line)
                    .getFields();
            return fields.stream()
                    .map(String::strip)
                    .filter(field -> separator != ' ' || !field.isEmpty())
                    .toList();
        } catch (CsvParseException e) {
            return List.of();
        }
    }

    private static boolean isComment(String line) {
        return line.isBlank() || Dialect.isCommentCharacter(line.strip().charAt(0));
    }
}
