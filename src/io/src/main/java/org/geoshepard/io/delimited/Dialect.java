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
        /** They are assumed to be x, y and z. */
        NONE
    }

    /** The comment characters of common tools. The last is GMT's segment header. */
    static final String COMMENT_CHARACTERS = "#%/>";

    /** Takes the names that the user gave, if they put the coordinates where the header does. */
    Dialect renamedIfAgreeing(Header given) {
        boolean agrees = header.x() == given.x()
                && header.y() == given.y()
                && header.wkt() == given.wkt()
                && given.requiredFields() <= header.names().size()
                && header.names().size() <= given.names().size();
        return agrees ? new Dialect(separator, given, Naming.OPTION, firstLine) : this;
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
