package org.geoshepard.io.delimited;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.geoshepard.core.BadInputException;
import org.geoshepard.io.file.NumberText;
import org.geoshepard.io.file.TextFile;
import org.geoshepard.io.table.Column;

/**
 * The layout of a delimited file, as detected from its first lines.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param firstLine the number of the first line that can hold data, from 1
 */
record Dialect(char separator, Header header, int firstLine) {

    private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',', ' ');

    /** A judgement: enough for titles and comments, and few enough to parse once for each separator. */
    private static final int MAX_LINES_SAMPLED = 200;

    /** The comment characters of common tools. The last is GMT's segment header. */
    private static final String COMMENT_CHARACTERS = "#%/>";

    static Dialect of(TextFile text) {
        List<String> lines = text.head().lines().limit(MAX_LINES_SAMPLED).toList();
        for (int i = 0; i < lines.size(); i++) {
            if (!isComment(lines.get(i))) {
                Optional<Dialect> found = withHeader(lines, i, lines.get(i)).or(withData(text.path(), lines, i));
                if (found.isPresent()) {
                    return found.get();
                }
            }
        }
        throw new BadInputException(
                "%s has no rows of coordinates. Give columns x,y or lon,lat and a value, or rows of x y z.",
                text.path());
    }

    /** Takes a line as the header if it names coordinates and, unlike a title that does, has rows to match. */
    private static Optional<Dialect> withHeader(List<String> lines, int index, String line) {
        for (char separator : SEPARATORS) {
            Optional<Header> header = Header.of(split(line, separator));
            if (header.isPresent() && isFollowedByData(lines, index, separator, header.get())) {
                boolean hasUnits =
                        index + 1 < lines.size() && holdsUnits(split(lines.get(index + 1), separator), header.get());
                return Optional.of(new Dialect(separator, header.get(), index + (hasUnits ? 3 : 2)));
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
    private static Supplier<Optional<Dialect>> withData(Path path, List<String> lines, int index) {
        return () -> {
            String line = lines.get(index);
            char separator =
                    Collections.max(SEPARATORS, Comparator.comparingLong(each -> numbersIn(split(line, each))));
            List<String> fields = split(line, separator);
            if (numbersIn(fields) < 2 || (separator == ' ' && numbersIn(fields.subList(0, 2)) < 2)) {
                return Optional.empty();
            }
            String above = lines.subList(0, index).stream()
                    .filter(each -> !each.isBlank())
                    .reduce("", (first, last) -> last);
            String uncommented = above.replaceFirst("^[\\s" + COMMENT_CHARACTERS + "]+", "");
            for (char each : List.of(separator, ',', ' ')) {
                Optional<Header> header = Header.of(split(uncommented, each));
                if (header.isPresent() && header.get().names().size() == fields.size()) {
                    return Optional.of(new Dialect(separator, header.get(), index + 1));
                }
            }
            List<String> names = split(above, separator);
            if (!isComment(above) && names.size() == fields.size() && !names.contains("")) {
                throw new BadInputException(
                        "%s has the columns %s. Name the coordinates x and y, easting and northing, or lon and lat.",
                        path, String.join(", ", names));
            }
            return Optional.of(new Dialect(separator, Header.unnamed(fields.size()), index + 1));
        };
    }

    private static long numbersIn(List<String> fields) {
        return fields.stream().filter(NumberText::isNumber).count();
    }

    private static List<String> split(String line, char separator) {
        try {
            List<String> fields = parser(separator)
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
        return line.isBlank() || isCommentCharacter(line.strip().charAt(0));
    }

    static boolean isCommentCharacter(char first) {
        return COMMENT_CHARACTERS.indexOf(first) >= 0;
    }

    static CsvReader.CsvReaderBuilder parser(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .commentStrategy(CommentStrategy.NONE)
                .allowUnclosedQuote(false)
                .trimWhitespacesAroundQuotes(separator != ' ' && separator != '\t')
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE);
    }
}
