package org.geoshepard.io.delimited;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;

/**
 * The layout of a delimited file.
 *
 * @param separator a space stands for any run of spaces and tabs
 * @param firstLine the number of the first line that can hold data, from 1
 */
record Dialect(char separator, Header header, Naming naming, int firstLine) {

    /** Where the names of the columns come from. */
    enum Naming {
        HEADER,
        OPTION,
        /** The header, which the option bears out. */
        BOTH,
        /** They are assumed to be x, y and z. */
        NONE
    }

    /** The comment characters of common tools. The last is GMT's segment header. */
    static final String COMMENT_CHARACTERS = "#%/>";

    /**
     * A header keeps its names, since the option may be meant for another file. If the two put the coordinates in the same
     * columns, the option can still say which one holds the heights.
     */
    Dialect reconciledWith(Header given) {
        boolean agrees = naming == Naming.HEADER
                && header.x() == given.x()
                && header.y() == given.y()
                && header.wkt() == given.wkt()
                && (header.elevation() < 0 || header.elevation() == given.elevation())
                && given.requiredFields() <= header.names().size()
                && header.names().size() <= given.names().size();
        return agrees
                ? new Dialect(separator, header.withElevationIn(given.elevation()), Naming.BOTH, firstLine)
                : this;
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
